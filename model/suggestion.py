"""The answer for one call, the same in Python, on the command line and over HTTP."""

from collections.abc import Mapping
from typing import Any

from callcode.model.decision.beliefs import Beliefs
from callcode.model.scoring.slots import BAND_EDGES
from callcode.rules.findings import Finding
from callcode.rules.profiles.paths import matters
from callcode.rules.vocabulary import facts, natures


class Suggestion(dict[str, Any]):
    """A JSON-ready dict whose fields can also be read as attributes. docs/interface.md lists them."""

    def __getattr__(self, field: str) -> Any:
        try:
            return self[field]
        except KeyError:
            raise AttributeError(field) from None


def _whole(number: float) -> float:
    return int(number) if number == int(number) else round(number, 2)


def unknown_facts() -> dict[str, dict[str, Any]]:
    return {
        "weapon": {"value": "unknown", "evidence": [], "binding": False},
        "injury": {"value": "unknown", "evidence": [], "binding": False},
        "timing": {"value": "unknown", "evidence": [], "binding": False, "minutes_ago": None},
    }


def _applies(name: str, found: Finding, beliefs: Beliefs) -> bool:
    """Whether to show a fact. A phrase for a yes/no fact holds only for the natures that read that fact."""
    if not found.evidence or facts()[name].values != ("yes", "no"):
        return True
    return matters(name, list(natures())[beliefs.natures.argmax()])


def show_facts(findings: Mapping[str, Finding], beliefs: Beliefs) -> dict[str, dict[str, Any]]:
    """Weapon, injury and timing always; any other fact where the text or an answer settles it."""
    shown = unknown_facts()
    for name, found in findings.items():
        if name != "minutes" and (name in shown or (found.binds and _applies(name, found, beliefs))):
            shown[name] = {
                "value": _whole(found.high) if name in BAND_EDGES else found.value,
                "evidence": [
                    {"start": start, "end": end, "text": text} for start, end, text in found.evidence
                ],
                "binding": name in beliefs.bound,
            }
    minutes = findings.get("minutes") if shown["timing"]["value"] == "past" else None
    shown["timing"]["minutes_ago"] = _whole(minutes.low) if minutes else None
    return shown
