"""Rank coded calls by how likely and how harmful a miscode is, and add a random sample."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace

from callcode.model.engine import MAX_NARRATIVE
from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import CodeBook
from callcode.training.exports.leaks import strip_answer_leaks
from callcode.training.exports.records import Call, Problems
from callcode.training.history.calls import LabelledCall
from callcode.training.progress import Progress, part
from callcode.training.recordings.transcript import Recording
from callcode.training.review import sample
from callcode.training.review.checker import CallChecker
from callcode.training.review.distinct import Row, row_groups, shortest_id
from callcode.training.review.ranking import ranked
from callcode.training.review.rates import SampleRate
from callcode.training.review.recordings import check_recordings
from callcode.training.review.reference import choose_reference
from callcode.training.review.results import ReviewedCall
from callcode.training.store.call_rows import file_ids, fingerprint
from callcode.training.store.calls import StoredCall
from callcode.training.store.dispositions import disposition_kind
from callcode.training.store.qa_records import QaRecord
from callcode.training.store.reviews import NewItem
from callcode.training.store.store import Store
from callcode.training.wording import counted

_SHARED_FIELDS = {one.name for one in fields(Call)} & {one.name for one in fields(StoredCall)}


@dataclass(frozen=True, repr=False)
class Review:
    """`queue` is in rank order. `entries` holds every call that was judged, queued or not.

    `notes` say how the calls were judged and what was left out, and hold no narrative. `miscode_rate` is of
    these calls alone.
    """

    agency: str
    book: CodeBook
    queue: list[ReviewedCall]
    entries: list[ReviewedCall]
    notes: list[str]
    miscode_rate: SampleRate

    @property
    def items(self) -> list[NewItem]:
        """The queue, ready for `store.reviews.save`."""
        return [
            NewItem(
                entry.call.id or "",
                entry.concern.code,
                entry.reason,
                entry.evidence,
                entry.selected_by,
                entry.kinds,
                entry.concern.priority,
            )
            for entry in self.queue
        ]


def review_calls(
    calls: Iterable[Call | StoredCall],
    agency: str,
    store: Store | None,
    *,
    limit: int | None = None,
    sample_percent: float = sample.DEFAULT_PERCENT,
    seed: int = 0,
    drawn: Collection[str] | None = None,
    recordings: Sequence[Recording] = (),
    advance: Progress = lambda share: None,
) -> Review:
    """Queue the likely miscodes or, with `limit`, that many of the most suspect calls; then the sample.

    `drawn` gives the ids of a sample that the caller has drawn. Calls that carry `selected_by` are an earlier
    queue handed back. They keep their sample, and all stay. `recordings` are matched to calls by name.
    """
    if limit is not None and limit < 0:
        raise InputError("The limit must be zero or more.")
    if not 0 <= sample_percent <= 100:
        raise InputError("The sample must be from 0 to 100 percent.")
    skipped = Problems()
    rows, row_answers, live = _reviewable(calls, agency, store, skipped)
    groups = row_groups(
        [Row(fingerprint(call.narrative), call.received_at, call.code, call.id in live) for call in rows]
    )
    returned = any(call.selected_by for call in rows)
    judged = [[at] for at in range(len(rows))] if returned else groups
    coded = [min((rows[at] for at in group), key=lambda call: shortest_id(call.id)) for group in judged]
    answers = [next(filter(None, (row_answers[at] for at in group)), {}) for group in judged]
    texts = [_model_input(call) for call in coded]
    reference = choose_reference(texts, agency, store, part(advance, 0, 0.8))
    for call in coded:
        call.code, call.final_code = (_spelled(code, reference.book) for code in (call.code, call.final_code))
    heard = check_recordings(recordings, coded, texts, answers, agency, store, reference.engine)
    checker, entries = CallChecker(reference, coded), []
    for at, (call, text) in enumerate(zip(coded, texts, strict=True)):
        label_score = reference.label_scores[at] if reference.label_scores else None
        entries.append(checker.entry(call, text, label_score, answers[at], heard.concerns.get(at)))
        if at % 200 == 0:
            advance(0.8 + 0.2 * at / len(coded))

    if returned:
        chosen = [at for at, call in enumerate(coded) if sample.was_sampled(call)]
    elif drawn is not None:
        chosen = [at for at, call in enumerate(coded) if call.id in drawn]
    else:
        chosen = sample.draw([call.id or "" for call in coded], sample_percent, seed)
    for at in chosen:
        entries[at].sampled = True
    order = ranked(entries)
    suspects = [entry for entry in order if (entry.likely if limit is None else entry.concern.chance)]
    for entry in suspects[:limit]:
        entry.queued = True
    others = [entry for entry in order if not entry.queued and (entry.sampled or entry.call.selected_by)]
    # In random order, so that the calls a reviewer never gets to are not the least suspect.
    others.sort(key=lambda entry: "" if entry.likely else sample.lot(entry.call.id or "", seed))
    queue = [*suspects[:limit], *others]
    for entry in queue:
        if entry.queued or entry.likely:
            narrative = _model_input(entry.call).narrative
            entry.concerns = [checker.with_evidence(concern, narrative) for concern in entry.concerns]

    of_row = {at: entry for entry, group in zip(entries, judged, strict=True) for at in group}
    in_sample = _add_final_codes(rows, of_row, store.qa_records.of_file(agency, rows) if store else None)
    sampled = [
        next(filter(None, (of_row[at].final for at in group)), None)
        for group in groups
        if in_sample.intersection(group)
    ]
    for entry, group in zip(entries, judged, strict=True):
        entry.rows = len(group)
    advance(1)
    notes = [*reference.notes, *checker.notes, *heard.notes, *skipped.lines()]
    if len(groups) < len(rows):
        notes.append(
            f"The {len(rows):,} rows are {counted(len(groups), 'call')}: rows with the same narrative, "
            "time and code, as when there is one for each unit, count once."
        )
    return Review(agency, reference.book, queue, entries, notes, sample.miscode_rate(sampled))


def _add_final_codes(
    rows: Sequence[Call], of_row: Mapping[int, ReviewedCall], records: Sequence[QaRecord | None] | None
) -> set[int]:
    """Give each entry its verdict, from the file or else the store. Returns the rows ever sampled."""
    sampled = set()
    for at, call in enumerate(rows):
        entry, record = of_row[at], records[at] if records else None
        known = (sample.written_verdict(call), entry.final, record.final if record else None)
        entry.final = max(filter(None, known), key=lambda final: final.reviewed, default=None)
        if entry.sampled or (record and record.sampled):
            sampled.add(at)
    return sampled


def _reviewable(
    calls: Iterable[Call | StoredCall], agency: str, store: Store | None, skipped: Problems
) -> tuple[list[Call], list[dict[str, str]], set[str]]:
    """Copies of the calls that can be judged, the call taker's answers on each, and the ids of the live ones.

    A call with no id gets the one that the store would give it.
    """
    coded: list[Call] = []
    answers: list[dict[str, str]] = []
    from_file, live = False, set()
    for row, given in enumerate(calls, 1):
        if isinstance(given, Call):
            call, own, from_file = replace(given), {}, True
        else:
            call = Call(row, **{name: getattr(given, name) for name in _SHARED_FIELDS})
            own = given.answers or {}
            if given.source == "live":
                live.add(given.id)
        if not call.narrative or not call.code:
            skipped.add("no code, not reviewed" if call.narrative else "no narrative, not reviewed", call.row)
        elif disposition_kind(call.disposition) == "test":
            skipped.add("test call, not reviewed", call.row)
        else:
            if len(call.narrative) > MAX_NARRATIVE:
                skipped.add(f"judged on the first {MAX_NARRATIVE:,} characters", call.row)
            coded.append(call)
            answers.append(own)
    if not coded:
        raise InputError("No call has both a narrative and a code, so there is nothing to review.")
    if from_file:
        answers = store.calls.answers(agency, coded) if store else answers
        for call, call_id in zip(coded, file_ids(coded), strict=True):
            call.id = call_id
    return coded, answers, live


def _model_input(call: Call) -> LabelledCall:
    # A placeholder date such as 1899-12-30 is no time at all.
    time = call.received_at if call.received_at and 1900 < call.received_at.year < 2200 else None
    narrative = strip_answer_leaks(call.narrative)[:MAX_NARRATIVE]
    return LabelledCall(narrative, time, call.code or "", call.priority)


def _spelled(code: str | None, book: CodeBook) -> str | None:
    return entry.code if code and (entry := book.find(code)) else code
