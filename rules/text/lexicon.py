"""The word lists in data/lexicon, and the matcher for the phrases they hold.

A list is text with ";" between phrases. In a phrase, `a/b` is either word, `a+b` is two words as one
choice, `(a)` is optional, `@name` is any entry of that list in classes.yaml and `_` is any plain word.
"""

import re
from collections.abc import Collection, Container, Mapping, Sequence
from functools import cache
from itertools import compress, product, repeat
from operator import contains
from typing import Any

from callcode.rules.errors import ProfileError
from callcode.rules.vocabulary import DATA, read_data

PUNCTUATION = frozenset(".,:?-")
_ANY_WORD = "_"

# Start, end and label, with positions counted in words.
Match = tuple[int, int, str]


def check_keys(entry: Mapping[str, Any], valid: Collection[str], where: str) -> None:
    if unknown := sorted(map(str, set(entry) - set(valid))):
        raise ProfileError(f"{where} has the unknown key {unknown[0]!r}. Use one of: {', '.join(valid)}.")


def load(name: str, keys: Collection[str]) -> dict[str, Any]:
    table: dict[str, Any] = read_data(f"lexicon/{name}.yaml")
    check_keys(table, keys, f"lexicon/{name}.yaml")
    return table


def by_form(table: Mapping[str, str]) -> dict[str, str]:
    """Turn `meaning: forms` into the meaning of each form."""
    return {form: meaning for meaning, forms in table.items() for form in forms.split()}


@cache
def _classes() -> dict[str, str]:
    return dict(read_data("lexicon/classes.yaml"))


@cache
def _choices(element: str) -> tuple[tuple[str, ...], ...]:
    choices: list[tuple[str, ...]] = []
    for choice in element.split("/"):
        if not choice.startswith("@"):
            choices.append(tuple(choice.split("+")))
        elif choice[1:] in _classes():
            choices += _choices("/".join(_classes()[choice[1:]].split()))
        else:
            raise ProfileError(f"The word list {choice} does not exist. Add it to lexicon/classes.yaml.")
    return tuple(dict.fromkeys(choices))


@cache
def word_class(name: str) -> frozenset[str]:
    """The one-word entries of a list in classes.yaml."""
    return frozenset(choice[0] for choice in _choices(f"@{name}") if len(choice) == 1)


@cache
def word_list(name: str) -> frozenset[str]:
    """The words of a file in lexicon/words."""
    lines = (DATA / "lexicon" / "words" / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(" ".join(line for line in lines if not line.startswith("#")).split())


@cache
def known_words() -> frozenset[str]:
    """Common English words, and every word of the lexicons and the concepts."""
    files = [file for file in (DATA / "lexicon").glob("*.yaml") if file.stem != "languages"]
    files.append(DATA / "concepts.yaml")
    text = " ".join(file.read_text(encoding="utf-8") for file in files)
    return word_list("english").union(re.findall("[a-z]+", re.sub("#.*", "", text)))


def word_set(words: str) -> frozenset[str]:
    """A list of single words, in which `@name` is every one-word entry of that class."""
    return frozenset().union(*(word_class(word[1:]) if word[0] == "@" else (word,) for word in words.split()))


def inline_classes(phrases: str) -> str:
    """The same phrases, with each `@name` written out as its entries."""
    return re.sub(r"@\w+", lambda name: "/".join(map("+".join, _choices(name[0]))), phrases)


def spell_out(phrases: str) -> list[tuple[str, ...]]:
    """Every sequence of words that a list of phrases stands for."""
    spelled: list[tuple[str, ...]] = []
    for phrase in phrases.split(";"):
        choices = [_choices(part.strip("()")) + ((),) * part.startswith("(") for part in phrase.split()]
        spelled += (sum(words, ()) for words in product(*choices))
    return spelled


class _Node:
    __slots__ = ("children", "edges", "labels")

    def __init__(self) -> None:
        self.children: dict[str, _Node] = {}
        self.edges: dict[str, tuple[_Node, ...]] = {}
        self.labels: list[tuple[int, str, str]] = []

    def child(self, element: str) -> "_Node":
        return self.children.setdefault(element, _Node())

    def link(self) -> dict[str, tuple["_Node", ...]]:
        """Spell out the edges on first use, which keeps start-up short."""
        edges: dict[str, tuple[_Node, ...]] = {}
        for element, child in self.children.items():
            for first, *rest in _choices(element):
                node = child
                for word in reversed(rest):
                    node, following = _Node(), node
                    node.edges[word] = (following,)
                edges[first] = (*edges.get(first, ()), node)
        self.edges = edges
        return edges


class Phrases:
    """Finds labelled phrases. Within a track the leftmost wins, then the longest, then the first listed."""

    def __init__(self, tracks: Mapping[str, Mapping[str, str]]) -> None:
        self._root = _Node()
        self._never_any = word_class("never_any") | PUNCTUATION
        for track, lists in tracks.items():
            for rank, (label, phrases) in enumerate(lists.items()):
                for phrase in phrases.split(";"):
                    self._add(phrase.split(), (rank, track, label))
        second_words = cache(_second_words)
        self._openings = {word: second_words(nodes) for word, nodes in self._root.link().items()}

    def _add(self, elements: list[str], label: tuple[int, str, str]) -> None:
        ends = [self._root]
        for element in elements:
            _choices(required := element.strip("()"))
            reached = [node.child(required) for node in ends]
            ends = reached if required == element else list(dict.fromkeys(ends + reached))
        for node in ends:
            node.labels.append(label)

    def find(self, words: Sequence[str]) -> dict[str, list[Match]]:
        """Matches by track. Punctuation at either end of a phrase must be there but is not part of it."""
        found: dict[str, list[Match]] = {}
        second_words = map(self._openings.get, words, repeat(()))
        for start in compress(range(len(words)), map(contains, second_words, words[1:])):
            for track, (end, _, label) in self._longest(words, start).items():
                begin = start + (words[start] in PUNCTUATION and start + 1 < end)
                end -= words[end - 1] in PUNCTUATION and begin + 1 < end
                matches = found.setdefault(track, [])
                if not matches or matches[-1][1] <= begin:
                    matches.append((begin, end, label))
                elif matches[-1][0] == begin and matches[-1][1] < end:
                    matches[-1] = (begin, end, label)
        return found

    def at(self, words: Sequence[str], start: int) -> Match | None:
        """The longest phrase that starts exactly here."""
        for end, _, label in self._longest(words, start).values():
            return start, end, label
        return None

    def _longest(self, words: Sequence[str], start: int) -> dict[str, tuple[int, int, str]]:
        best: dict[str, tuple[int, int, str]] = {}
        first, end, count = self._root.edges, start + 1, len(words)
        nodes = first.get(words[start], ())
        if _ANY_WORD in first and words[start] not in self._never_any:
            nodes += first[_ANY_WORD]
        while nodes:
            word = words[end] if end < count else "."
            following: tuple[_Node, ...] = ()
            for node in nodes:
                for rank, track, label in node.labels:
                    if track not in best or best[track][0] < end or rank < best[track][1]:
                        best[track] = (end, rank, label)
                edges = node.edges or (node.link() if node.children else node.edges)
                if word in edges:
                    following += edges[word]
                if _ANY_WORD in edges and word not in self._never_any:
                    following += edges[_ANY_WORD]
            nodes, end = following if end < count else (), end + 1
        return best


class _Everything:
    def __contains__(self, word: object) -> bool:
        return True


def _second_words(nodes: tuple[_Node, ...]) -> Container[str]:
    """The words that can come next. Most starts fail on this quick test."""
    if any(node.labels or _ANY_WORD in (node.edges or node.link()) for node in nodes):
        return _Everything()
    return frozenset().union(*(node.edges for node in nodes))
