"""Find people's names, so that no name can change how a call is read."""

from callcode.rules.text.lexicon import PUNCTUATION, Match, known_words, load, word_class, word_list, word_set

NEUTRAL_NAME = "person"
_KEYS = ("title", "weak_title", "role", "reporting", "never", "telling", "particles", "after_name")
_LONGEST_NAME = 4


class PersonNames:
    def __init__(self) -> None:
        lists = {key: word_set(words) for key, words in load("names", _KEYS).items()}
        self._titles, self._weak_titles = lists["title"], lists["weak_title"]
        self._roles, self._reporting, self._telling = lists["role"], lists["reporting"], lists["telling"]
        self._particles, self._after_name = lists["particles"], lists["after_name"]
        self._never = lists["never"] | PUNCTUATION
        self.listed = word_list("names")
        self._also_words = word_list("names-also-words")
        self._known = known_words()
        self._introductions = self._titles | self._weak_titles | {"named", "name", "llamo", "llama"}
        self._openers = self.listed | self._introductions | self._reporting

    def find(self, words: list[str]) -> list[Match]:
        """Each name's span, labelled with what replaces it."""
        changes: list[Match] = []
        if self._openers.isdisjoint(words):
            return changes
        done = 1
        for at, word in enumerate(words):
            if at >= done and word in self._openers and (span := self._span(words, at, done)):
                start, done = span
                if words[start - 1] == "named" and words[start - 2] in word_class("person"):
                    changes.append((start - 1, done, ""))
                else:
                    changes.append((start, done, "" if words[start - 1] in self._roles else NEUTRAL_NAME))
        return changes

    def _span(self, words: list[str], at: int, earliest: int) -> tuple[int, int] | None:
        word = words[at]
        if word in self._reporting:
            return self._before_verb(words, at, earliest)
        if word in self._introductions:
            return self._introduced(words, at)
        start = at
        while start > max(earliest, at - 2) and self._is_given_name(words, start - 1):
            start -= 1
        return start, self._end(words, at + 1)

    def _is_unlisted(self, word: str) -> bool:
        return len(word) > 2 and word not in self._known and word.isalpha() and not word.endswith("ing")

    def _could_be_name(self, word: str) -> bool:
        return word in self.listed or word in self._also_words or self._is_unlisted(word)

    def _is_given_name(self, words: list[str], at: int) -> bool:
        """Whether the word before a listed name is part of it."""
        word, before = words[at], words[at - 1]
        introduced = before in self._roles or words[at - 2 : at] == ["this", "is"]
        if word in self._telling:
            return introduced and word not in ("will", "may", "hurt", "rob", "chase", "drew", "hung")
        return word in self._also_words or (introduced and self._is_unlisted(word))

    def _end(self, words: list[str], at: int) -> int:
        """Where a name that has reached `at` ends."""
        for end in range(at, min(at + _LONGEST_NAME, len(words) - 1)):
            word, following = words[end], words[end + 1]
            if word in self.listed or (word in self._also_words and word not in self._telling):
                continue
            if len(word) == 1 and word not in "ay" and word.isalpha() and following in self.listed:
                continue
            if word in self._particles and self._could_be_name(following):
                continue
            if end > at and words[end - 1] in self._particles:
                continue
            ends_name = following in self._reporting or following in self._after_name
            if word in self._telling and ends_name and word not in ("will", "may"):
                continue
            if not (self._is_unlisted(word) and (ends_name or following in PUNCTUATION)):
                return end
        return min(at + _LONGEST_NAME, len(words) - 1)

    def _introduced(self, words: list[str], at: int) -> tuple[int, int] | None:
        """The name after a title, "named" or "name is". A title is part of the name."""
        word = words[at]
        titled = word in self._titles or word in self._weak_titles
        first = at + 1
        if word == "name":
            if words[first] not in ("is", ":", "of"):
                return None
            first += 1
        elif word in self._titles and words[first] == "." and first + 1 < len(words):
            first += 1
        elif word in ("llamo", "llama") and words[at - 1] not in ("me", "se"):
            return None
        name = words[first]
        titles_any_word = word in self._titles and (word != "ms" or first > at + 1) and first + 1 < len(words)
        speaks = titles_any_word and words[first + 1] in self._reporting and name not in word_class("pronoun")
        if name in self._introductions or not name.isalpha():
            return None
        if not speaks and (name in self._never or not self._could_be_name(name)):
            return None
        if word in self._weak_titles and name not in self.listed and name not in self._also_words:
            return None
        if word == "dr" and (words[at - 1].isdigit() or words[at - 1] == "placename"):
            return None
        end = self._end(words, first + 1)
        surname = end == first + 1 and self._could_be_name(words[end]) and words[end] not in self._never
        end += surname and words[end] not in ("will", "may", "hurt", "drew", "hung") and not titled
        return (at if titled else first), end

    def _before_verb(self, words: list[str], at: int, earliest: int) -> tuple[int, int] | None:
        """The name in "RP Will Okwuosa states", of which no part need be listed."""
        start = at
        while start > max(earliest, at - 3) and self._could_be_name(words[start - 1]):
            start -= 1
        if start == at or words[start - 1] not in self._roles:
            return None
        return start, at
