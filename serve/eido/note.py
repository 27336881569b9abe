"""A suggestion as the HTML of a note."""

import html
from collections.abc import Mapping
from typing import Any

from callcode.model.suggestion import Suggestion
from callcode.training.exports.eido.own_notes import CLOSING, LABELS, OPENING
from callcode.training.wording import counted

_LEAST_SHOWN = 0.01
SUPERSEDED = f"<p>{OPENING}: replaced by a later one.</p><p>{CLOSING}</p>"


def note_html(suggestion: Suggestion, missing_notes: int, not_applied: str | None = None) -> str:
    """`missing_notes` counts the notes that the document refers to and does not hold.

    `not_applied` says why the incident keeps the code that it has.
    """
    review, why, other, ask, note, model = LABELS
    lines = [f"{OPENING}: {_heading(suggestion) if suggestion.code else 'no code'}."]
    if missing_notes:
        lines.append(f"{review}: the document lacks {counted(missing_notes, 'note')} that it refers to.")
    elif suggestion.needs_review:
        lines.append(f"{review}.")
    if not_applied:
        lines.append(f"{note}: {not_applied}")
    # A suggestion that needs review may owe that to an urgent alternative, however unlikely.
    others = [
        one for one in suggestion.alternatives if suggestion.needs_review or one["confidence"] >= _LEAST_SHOWN
    ]
    sections = {
        why: " ".join(suggestion.reasons),
        other: "; ".join(map(_heading, others)),
        ask: " ".join(suggestion.questions),
        note: " ".join(suggestion.advisories),
        model: f"{suggestion.model_version}, with the codes of {suggestion.agency}.",
    }
    lines += [f"{label}: {text}" for label, text in sections.items() if text]
    return "".join(f"<p>{html.escape(' '.join(line.split()), quote=False)}</p>" for line in [*lines, CLOSING])


def _heading(entry: Mapping[str, Any]) -> str:
    name = " ".join(dict.fromkeys(filter(None, [entry["code"], entry["title"]])))
    priority = f", priority {entry['priority']}" if entry["priority"] else ""
    return f"{name}{priority}, confidence {entry['confidence']:.0%}"
