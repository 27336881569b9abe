"""A narrative's normalised words, and the way back from them to the narrative."""

from bisect import bisect_right
from dataclasses import dataclass, field

from callcode.rules.findings import Evidence
from callcode.rules.text.lexicon import Match
from callcode.rules.text.sentences import Division, divide
from callcode.rules.text.tokens import Tokens


@dataclass(slots=True)
class Text:
    """`words` begin and end with a full stop. Spans, sentences and clauses are worked out on first use."""

    narrative: str
    tokens: Tokens
    words: list[str]
    _rewrites: list[list[Match]] = field(default_factory=list)
    _spans: list[tuple[int, int]] | None = None
    _division: Division | None = None

    def rewrite(self, changes: list[Match]) -> None:
        """Replace each span of words with the words of its label. The spans are in order."""
        if not changes:
            return
        words: list[str] = []
        done = 0
        for start, end, replacement in changes:
            words += self.words[done:start] + replacement.split()
            done = end
        self.words = words + self.words[done:]
        if self._spans is None:
            self._rewrites.append(changes)
        else:
            self._spans = _rewritten(self._spans, changes)

    def spans(self) -> list[tuple[int, int]]:
        """Each word's start and end in the narrative."""
        if self._spans is None:
            inner = self.tokens.spans()
            spans = [*inner[:1], *inner, *inner[-1:]] or [(0, 0)] * 2
            for changes in self._rewrites:
                spans = _rewritten(spans, changes)
            self._spans = spans
        return self._spans

    def evidence(self, start: int, end: int) -> Evidence:
        spans = self.spans()
        first, last = spans[start][0], spans[end - 1][1]
        first += self.narrative[first] == "-" and last > first + 1
        return Evidence(first, last, self.narrative[first:last])

    def division(self) -> Division:
        if self._division is None:
            self._division = divide(self.words)
        return self._division

    def sentence(self, at: int) -> tuple[int, int]:
        """Start and end of the sentence that holds the word at `at`."""
        return _holding(self.division().sentences, at)

    def clause(self, at: int) -> tuple[int, int]:
        """Start and end of the clause that holds the word at `at`."""
        return _holding(self.division().clauses, at)

    def characters(self, parts: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Sentences or clauses as spans of the narrative, with any words that normalising dropped."""
        if not parts:
            return []
        spans, narrative = self.spans(), self.narrative
        ends = [spans[end - 1][1] for _, end in parts[:-1]] + [len(narrative)]
        found, done = [], 0
        for end in ends:
            part = narrative[done:end]
            if part.strip():
                found.append((end - len(part.lstrip()), done + len(part.rstrip())))
            done = max(done, end)
        return found


def _rewritten(spans: list[tuple[int, int]], changes: list[Match]) -> list[tuple[int, int]]:
    new: list[tuple[int, int]] = []
    done = 0
    for start, end, replacement in changes:
        new += spans[done:start] + [(spans[start][0], spans[end - 1][1])] * len(replacement.split())
        done = end
    return new + spans[done:]


def _holding(parts: list[tuple[int, int]], at: int) -> tuple[int, int]:
    return parts[max(bisect_right(parts, at, key=lambda part: part[0]) - 1, 0)] if parts else (at, at + 1)
