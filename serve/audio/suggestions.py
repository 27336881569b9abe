"""A suggestion from a transcript: the usual answer, with the transcript and the time of each fact."""

from datetime import datetime
from typing import Any

from callcode.model.engine import MAX_NARRATIVE, Engine
from callcode.model.suggestion import Suggestion
from callcode.training.recordings.transcript import Transcript, minutes_and_seconds

NO_SPEECH = "No speech was heard in the recording. Listen to it: a silent call can be an emergency."


def suggest_from_transcript(
    engine: Engine, transcript: Transcript, received_at: datetime | str | None = None
) -> Suggestion:
    """docs/audio.md lists the added fields. A call that was translated, unclear or cut needs review."""
    if not transcript.text:
        suggestion = engine.no_suggestion(NO_SPEECH)
    else:
        suggestion = engine.suggest(transcript.text[:MAX_NARRATIVE], received_at)
    for fact in suggestion.facts.values():
        fact["heard"] = bool(fact["evidence"])
        for span in fact["evidence"]:
            span.update(transcript.moment(span["start"], span["end"]))
    if cautions := _cautions(transcript):
        suggestion.update(needs_review=True, advisories=[*cautions, *suggestion.advisories])
    suggestion["transcript"] = _shown(transcript, cautions)
    return suggestion


def _cautions(transcript: Transcript) -> list[str]:
    cautions = []
    if transcript.translated_from:
        languages = " and ".join(transcript.translated_from)
        cautions.append(
            f"The recording sounds like {languages} and was translated by machine. "
            "Have someone who speaks it listen."
        )
    if transcript.unclear:
        cautions.append(
            "Some of the recording was hard to make out, so the transcript may be wrong. Listen to it."
        )
    if len(transcript.text) > MAX_NARRATIVE:
        until = transcript.moment(MAX_NARRATIVE, MAX_NARRATIVE)["start_seconds"]
        cautions.append(f"Only what was said before {minutes_and_seconds(until)} was coded.")
    return cautions


def _shown(transcript: Transcript, cautions: list[str]) -> dict[str, Any]:
    segments = [
        {
            "start": start,
            "end": end,
            "text": segment.text,
            "start_seconds": segment.words[0].start,
            "end_seconds": segment.words[-1].end,
            "channel": segment.channel,
        }
        for segment, (start, end) in zip(transcript.segments, transcript.spans(), strict=True)
    ]
    return {
        "text": transcript.text,
        "seconds": transcript.seconds,
        "channels": transcript.channels,
        "model": transcript.model,
        "translated_from": list(transcript.translated_from),
        "unclear": transcript.unclear,
        "cautions": cautions,
        "segments": segments,
    }
