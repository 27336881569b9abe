"""Decide what a mention means where it stands: stated, denied, asked about, supposed or past."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import takewhile

from callcode.rules.text.lexicon import PUNCTUATION, Match, Phrases, load, word_class
from callcode.rules.text.text import Text

STATED = "stated"
# Every walk from a mention is this short, which keeps reading linear in the narrative's length.
_REACH = 12
_FRAME_REACH = 6
_TRIGGERS = ("before", "ahead", "turn", "revision", "denial", "question")
_LONGEST_LIST = 16
_LONGEST_ITEM = 3
_DOUBTS = frozenset(("negated", "unknown", "possible", "asked", "hypothetical"))
_SET_ASIDE = frozenset(("historical", "owned", "imitation", "harmless"))
_EITHER = frozenset(("or", "nor", "o", "ni"))
_ALSO = frozenset((",", "and", "y"))


@dataclass(slots=True)
class Mention:
    """`start` and `end` hold the mention, `first` and `last` its qualifiers too.

    `updates` counts the updates before it, and `revised` says that a later one takes a second look.
    """

    start: int
    end: int
    label: str
    first: int
    last: int
    status: str = STATED
    manner: str = ""
    updates: int = 0
    revised: bool = False


class Qualifier:
    def __init__(self) -> None:
        rules = load("context", (*_TRIGGERS, "after", "answer"))
        self.triggers = Phrases({track: rules[track] for track in _TRIGGERS})
        self.after = Phrases({"": rules["after"]})
        self.answers = Phrases({"": rules["answer"]})


class Context:
    """The qualifiers in one narrative."""

    def __init__(self, qualifier: Qualifier, text: Text, mentioned: list[Match], entries: list[int]) -> None:
        """`entries` are the positions at which the entries of a time-stamped log start."""
        self._qualifier = qualifier
        self._text = text
        self._words = words = text.words
        found = qualifier.triggers.find(words)
        self._before = {at: match for match in found.get("before", ()) for at in range(match[0], match[1])}
        self._frames = {end - 1: label for _, end, label in found.get("ahead", ())}
        self._updates = sorted([start for start, _, _ in found.get("turn", ())] + entries)
        revisions = found.get("revision")
        self._last_revised = bisect_right(self._updates, revisions[-1][0]) if revisions else 0
        self._about_denials = {end: label for _, end, label in found.get("denial", ())}
        self._questions = {start for start, _, label in found.get("question", ()) if label != "ignored"}
        self._starts = {start for start, _, _ in mentioned}
        self._listed = {at for start, end, _ in mentioned for at in range(start, end)}

    def qualify(self, match: Match) -> Mention:
        mention = self._qualify(match)
        mention.revised = mention.updates < self._last_revised
        denies = mention.status == (STATED if mention.label == "absent" else "negated")
        if denies and self._about_denials and self._is_undone(mention):
            mention.status = "unknown"
        return mention

    def _is_undone(self, denial: Mention) -> bool:
        """Whether the denial is itself doubted: "I can't confirm there are no weapons"."""
        for at in range(denial.start, max(denial.first - _FRAME_REACH, 0), -1):
            label = self._about_denials.get(at)
            is_own_denial = at > denial.first and label != "always"
            if not label or is_own_denial or self._text.clause(at - 1) != self._text.clause(denial.start):
                continue
            if label == "claimed":
                following = range(denial.end, denial.last + _FRAME_REACH + 2)
                return any(self._about_denials.get(end) == "disputed" for end in following)
            between = self._words[at : denial.first]
            if label != "disputed" and word_class("before_denial").issuperset(between):
                return True
        return False

    def _qualify(self, match: Match) -> Mention:
        start, end, label = match
        mention = Mention(start, end, label, start, end, updates=bisect_right(self._updates, start))
        before = self._trigger(mention) or self._list_denial(mention)
        after = self._value(mention, before)
        if after == "historical" and self._is_present(mention):
            after, mention.last = "", end
        if before == "negated" and after in ("carried", "shown") and self._denial_ends_at_comma(mention):
            before, mention.first = "", start
        if (
            self._questions
            and before not in _DOUBTS
            and after not in _DOUBTS
            and self._is_in_question(mention)
        ):
            before = "asked"
        # "Weapons no injuries yes" is two fields, but "no weapons yes he is drunk" is two answers.
        own_field = (
            self._words[mention.end] in (":", "-", "?", ",", "but") or mention.first - 1 in self._listed
        )
        if after == "affirmed" and (before not in _DOUBTS or own_field):
            mention.manner = "confirmed"
            return mention
        if (after == "blank" and self._words[mention.last - 1] == "?") or (
            before not in _DOUBTS and self._is_answered_aloud(mention)
        ):
            before = "asked"
        if after in _DOUBTS and not (before == "negated" and after == "possible"):
            mention.status = after
        elif before == "asked":
            mention.status = self._answer(mention)
        elif before in _DOUBTS:
            mention.status = before
        elif after == "blank" and label in ("any", "medic"):
            mention.status = "heading"
        else:
            self._settle_stated(mention, before, after)
        if self._frames and mention.status in (STATED, "possible"):
            mention.status = self._frame(start) or mention.status
        return mention

    def _denial_ends_at_comma(self, mention: Mention) -> bool:
        """It does in "no shirt, bat or knife in hand", but not in "no drugs, bats or knives seen"."""
        return (
            "," in self._words[mention.first : mention.start]
            and mention.label != "any"
            and self._words[mention.last - 1] not in word_class("list_end")
        )

    def _is_present(self, mention: Mention) -> bool:
        """Whether "years ago" after a mention belongs to the next statement of a run-on sentence."""
        words = self._words
        new_subject = not {"i", "we"}.isdisjoint(words[mention.end : mention.last - 1])
        told_as_past = words[mention.end] in ("when", "while")
        return words[mention.start - 1] in ("is", "are", "just", "still", "now") or (
            new_subject and not told_as_past
        )

    def _is_in_question(self, mention: Mention) -> bool:
        """Whether the mention's clause is a question that ends its sentence with a question mark."""
        words = self._words
        # Finding clauses is slow, so first look for an opener and a question mark nearby.
        before = takewhile(
            lambda at: words[at] not in ".?", range(mention.start, max(mention.start - _REACH, 0), -1)
        )
        after = (word for word in words[mention.end : mention.end + _REACH] if word in ".?")
        if self._questions.isdisjoint(before) or next(after, "") != "?":
            return False
        start, _ = self._text.clause(mention.start)
        return not self._questions.isdisjoint(range(start, min(start + 3, mention.start)))

    def _list_denial(self, mention: Mention) -> str:
        """ "negated" for a bare item of any list that one denial governs: "no masks, bags or guns"."""
        words = self._words
        ends_list = words[mention.start - 1] in _EITHER and words[mention.end] == "."
        if words[mention.start] not in word_class("denied_in_lists") and not (
            ends_list and mention.label in ("gun", "blade")
        ):
            return ""
        links: set[str] = set()
        item = 0
        for at in range(mention.start - 1, max(mention.start - _LONGEST_LIST, 0), -1):
            word = words[at]
            if at in self._before and self._before[at][2] == "negated" and links:
                last_of_all = "and" in links and "," in links and words[mention.end] in PUNCTUATION
                governs = links & _EITHER or (last_of_all and word != "no") or self._list_goes_on(mention)
                if not governs or word == "not":
                    return ""
                mention.first = self._before[at][0]
                return "negated"
            if word in _EITHER or word in _ALSO:
                links.add(word)
                item = 0
            elif (
                word in word_class("never_in_list")
                or word in PUNCTUATION
                or item > _LONGEST_ITEM
                or (not links and word not in word_class("filler"))
            ):
                return ""
            else:
                item += bool(links) and word not in word_class("filler")
        return ""

    def _list_goes_on(self, mention: Mention) -> bool:
        """Whether more short items follow the mention, the last of them after "or"."""
        rest = self._words[mention.end : mention.end + _FRAME_REACH]
        either = next((at for at, word in enumerate(rest) if word in _EITHER), None)
        if either is None or (either and rest[0] != ","):
            return False
        return "." not in rest[:either] and word_class("never_in_list").isdisjoint(rest[:either])

    def _settle_stated(self, mention: Mention, before: str, after: str) -> None:
        if after in ("historical", "imitation"):
            mention.status = after
        elif manner := next((way for way in ("used", "shown") if way in (before, after)), ""):
            mention.manner = manner
        elif "harmless" in (before, after) and mention.label in ("gun", "blade"):
            mention.status = "possible"
        elif after != "carried" and (before in _SET_ASIDE or after in _SET_ASIDE):
            mention.status = before if before in _SET_ASIDE else after
        else:
            mention.manner = after if after in ("carried", "wanted") else before

    def _trigger(self, mention: Mention) -> str:
        """Walk left over adjectives and list items to the phrase that governs the mention."""
        words, fillers = self._words, word_class("filler")
        either = also = held = False
        for at in range(mention.start - 1, max(mention.start - _REACH, -1), -1):
            word = words[at]
            held = held or word == "with"
            if at in self._before and (at not in self._listed or at == self._before[at][1] - 1):
                first, _, label = self._before[at]
                if also and not either and not self._ends_list(mention):
                    break
                if label == "negated" and not self._denies(first, at, mention):
                    break
                if not (label == "carried" and word == "with" and first in self._listed):
                    mention.first = first
                    return label
            elif word in _EITHER:
                either = True
            elif word in _ALSO and (at - 1 in self._listed or words[at - 1] in word_class("listable")):
                if words[at + 1] in word_class("det") and at + 1 not in self._starts:
                    break
                also = also or words[at + 1] not in _EITHER
            elif not (word in fillers or at in self._listed or word in word_class("listable")):
                break
            elif at in self._listed and at + 1 == mention.start:
                # "No injuries knife in hand" is two statements.
                if mention.label != "any":
                    break
                also = True
        field_value = words[mention.start - 1] == ":" and not self._listed.isdisjoint(
            (mention.start - 2, mention.start - 3)
        )
        opens_question = words[mention.start - 1] == "any" and words[mention.start - 2] not in ("of", "if")
        return "asked" if opens_question else "carried" if held or field_value else ""

    def _denies(self, first: int, last: int, mention: Mention) -> bool:
        """A bare "no" that answers a field or a question says nothing of what comes next."""
        words = self._words
        if first != last or words[first] not in ("no", "negative", "0"):
            return True
        if words[first + 1].isdigit():
            return False
        if words[first] == "0":
            return mention.label == "any"
        if words[first - 1] in (":", "?") and first - 2 in self._listed:
            return mention.label == "any" and words[mention.end] != ":"
        if words[first + 1] in word_class("det") and words[first + 1] != "one":
            return False
        return words[mention.start] not in word_class("harm_verb")

    def _ends_list(self, mention: Mention) -> bool:
        """After a comma, only a bare item of a list shares the denial: "no guns, knives or bats"."""
        words = self._words
        for at in range(mention.end, min(mention.end + _REACH, len(words))):
            if words[at] in _EITHER:
                return at + 1 in self._listed or words[at + 1] in word_class("listable") | {"other"}
            if not (words[at] == "," or at in self._listed or words[at] in word_class("listable")):
                break
        plural = mention.label == "any" or words[mention.start] in ("guns", "knives", "firearms")
        bare = words[mention.end] in PUNCTUATION or words[mention.end] in word_class("list_end")
        return plural and bare and words[mention.start] not in word_class("harm_verb") | {"injured", "armed"}

    def _value(self, mention: Mention, before: str) -> str:
        words, end = self._words, mention.end
        # In "weapons/injuries: none" the value is shared.
        opens_list = mention.label == "any" and words[mention.start - 1] in PUNCTUATION
        if opens_list and words[end] in _ALSO | _EITHER and words[end + 2 : end + 3] == [":"]:
            end += 2 * (end + 1 in self._starts)
        if match := self._qualifier.after.at(words, end):
            _, last, label = match
            heads_field = mention.label in ("any", "medic") or words[mention.start - 1] in PUNCTUATION
            # In "has a knife - negative" or "weapons: no gun but a bat" the denial is of something else.
            if label in ("negated", "unknown") and words[end] in PUNCTUATION - {"?"} and not heads_field:
                return "possible" if words[end + 1] in ("not", "never") else ""
            if label == "negated" and before in ("carried", "possible", "shown"):
                return "possible"
            mention.last = last - (words[last - 1] in ".,-")
            return label
        bare_no = words[end] in ("no", "n") and mention.label == "any" and words[mention.start - 1] != "a"
        if bare_no and (words[end + 1] in PUNCTUATION or words[end + 2 : end + 3] in (["yes"], ["no"])):
            mention.last = end + 1
            return "negated"
        return ""

    def _is_answered_aloud(self, mention: Mention) -> bool:
        """A transcript marks a question only by its word order and by the reply that follows."""
        words, openers = self._words, word_class("question_opener")
        end = mention.end + (words[mention.end] in word_class("list_end"))
        if not self._qualifier.answers.at(words, end) or words[mention.start] in word_class("harm_verb"):
            return False
        if end + 1 in self._starts:
            return False
        for at in range(mention.start - 1, max(mention.start - _FRAME_REACH - 1, 0), -1):
            if words[at] in word_class("speaker"):
                return words[at - 1] in openers and words[at + 1] not in ("is", "has", "was", "had", "are")
            if words[at] in PUNCTUATION:
                break
            if words[at] == "any" or (words[at] == "was" and end > mention.end and words[at + 1] == "a"):
                return True
        return False

    def _answer(self, mention: Mention) -> str:
        words = self._words
        stop = min(mention.end + _REACH, len(words))
        for at in range(mention.end, stop):
            if match := self._qualifier.answers.at(words, at):
                mention.last = match[1]
                mention.manner = "confirmed"
                return STATED if match[2] == "affirmed" else match[2]
            marked = "?" in words[at:stop] and "?" not in words[mention.end : at]
            if not (marked or words[at] in PUNCTUATION or words[at] in word_class("question_tail")):
                break
        return "asked"

    def _frame(self, start: int) -> str:
        for at in range(start - 1, max(start - 1 - _FRAME_REACH, 0), -1):
            if at in self._frames:
                return self._frames[at]
            if self._words[at] in ".,-" or self._words[at] in word_class("clause_break"):
                break
            if (
                self._words[at] in ("has", "is", "holding", "carrying", "waving")
                and at - 1 not in self._frames
            ):
                break
        return ""
