"""Match recordings to the calls of a review, and compare what was heard with the notes."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from callcode.model.engine import Engine
from callcode.rules.errors import NotFoundError
from callcode.rules.vocabulary import facts
from callcode.training.agencies import load_engine
from callcode.training.exports.records import Call
from callcode.training.history.calls import LabelledCall
from callcode.training.recordings.matching import CallIds
from callcode.training.recordings.transcript import Recording, minutes_and_seconds
from callcode.training.review.directive import titled
from callcode.training.review.omissions import find_omission
from callcode.training.review.results import Concern, HeardAt, Span
from callcode.training.store.store import Store
from callcode.training.wording import counted

# Under that of a fact in the notes, since the transcript may be wrong.
_CHANCE, _DOUBTFUL_CHANCE = 0.85, 0.6
_TOPICS = {"weapon": "A weapon", "injury": "An injury", "time": "A time"}
_MOST_LISTED = 100
_CONTEXT_WORDS = 10


class Heard(NamedTuple):
    """`concerns` are by the call's place. `notes` name files and ids, and hold nothing that was said."""

    concerns: dict[int, Concern]
    notes: list[str]


def check_recordings(
    recordings: Sequence[Recording],
    calls: Sequence[Call],
    texts: Sequence[LabelledCall],
    answers: Sequence[Mapping[str, str]],
    agency: str,
    store: Store | None,
    engine: Engine | None,
) -> Heard:
    """Transcripts that an earlier review matched to these calls are used too. New matches are stored.

    `texts` and `answers` go with `calls`. With no `engine`, the agency's serving model is used.
    """
    by_call = store.transcripts.of_calls(agency, calls) if store else {}
    if not recordings and not by_call:
        return Heard({}, [])
    matched, left_out = _match(recordings, calls)
    if store:
        store.transcripts.attach(agency, [(one, calls[at]) for at, one in matched if one.key])
    for at, recording in matched:
        by_call[at] = [*(old for old in by_call.get(at, ()) if old.name != recording.name), recording]
    if engine is None:
        with suppress(NotFoundError):
            engine = load_engine(agency, store)

    concerns, unknown = {}, []
    for at, own in by_call.items():
        if engine is None or calls[at].code not in engine.scorer.table.position:
            unknown.append(calls[at].id or "")
            continue
        found = (_concern(engine, calls[at].code or "", texts[at], answers[at], one) for one in own)
        urgency = engine.agency.book.urgency
        if concern := min(filter(None, found), key=lambda one: urgency(one.code, one.priority), default=None):
            concerns[at] = concern
    usable = [one for own in by_call.values() for one in own]
    left_out |= {
        "Recordings with no speech": [
            one.name for one in usable if one.transcript and not one.transcript.text
        ],
        "Calls with no usable recording": [
            call.id or "" for at, call in enumerate(calls) if at not in by_call
        ],
        f"Calls not compared with their recordings, since no model of {agency} knows their code": unknown,
    }
    compared = counted(len(by_call) - len(unknown), "call")
    summary = (
        f"Compared {compared} with what was heard: {len(concerns):,} left out a fact that changes the code."
    )
    return Heard(concerns, [summary, *(_listed(label, names) for label, names in left_out.items() if names)])


def _match(
    recordings: Sequence[Recording], calls: Sequence[Call]
) -> tuple[list[tuple[int, Recording]], dict[str, list[str]]]:
    """Each usable recording with its call's place, and the names of the others by cause."""
    ids, matched = CallIds([call.id for call in calls]), []
    left_out: dict[str, list[str]] = {}
    for recording in recordings:
        places = ids.named_by(recording.name)
        if len(places) == 1 and recording.transcript:
            matched.append((places.pop(), recording))
            continue
        cause = f"Recordings whose name fits {'several' if len(places) > 1 else 'none'} of the calls reviewed"
        left_out.setdefault((recording.problem or cause).removesuffix("."), []).append(recording.name)
    return matched, left_out


def _listed(label: str, names: Sequence[str]) -> str:
    more = ", ..." if len(names) > _MOST_LISTED else ""
    return f"{label}: {len(names):,} ({', '.join(names[:_MOST_LISTED])}{more})."


def _concern(
    engine: Engine, code: str, text: LabelledCall, answers: Mapping[str, str], recording: Recording
) -> Concern | None:
    transcript = recording.transcript
    notes = text.narrative if text.narrative.strip() else "-"
    # A later release may no longer ask the others.
    answers = {fact: value for fact, value in answers.items() if fact in facts()}
    if not transcript or not (
        found := find_omission(engine, notes, code, transcript, text.received_at, answers)
    ):
        return None
    start, end, _ = found.evidence
    moment, outcome = transcript.moment(start, end), found.outcome
    quoted = transcript.quote(start, end, _CONTEXT_WORDS)
    what = f"A possible {found.topic}" if found.possible else _TOPICS[found.topic]
    doubts = [
        *(f"machine-translated from {language}" for language in transcript.translated_from),
        *["hard to make out"] * transcript.unclear,
    ]
    reason = (
        f"{what} was heard but is not in the notes: "
        f'"{quoted}" at {minutes_and_seconds(moment["start_seconds"])} in '
        f"{', '.join([recording.name, *doubts])}. If that was said, the code is "
        f"{titled(engine.agency.book.codes[outcome.code or ''])}."
    )
    fact = "timing" if found.topic == "time" else found.topic
    span = Span(start=0, end=0, text="", fact=fact, heard=HeardAt(recording=recording.name, **moment))
    chance = _DOUBTFUL_CHANCE if doubts or found.possible else _CHANCE
    return Concern("heard", chance, outcome.code, outcome.priority, reason, (span,))
