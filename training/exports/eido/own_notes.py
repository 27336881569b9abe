"""How callcode marks what it writes in an EIDO, and knows it again."""

import re

from callcode.training.exports.eido.components import Component, references, text_of

ID_PREFIX = "urn:emergency:uid:eidodatacomponent:callcode"
# A CAD system may give a note another id and author, or paste it into another, so its text is marked too.
OPENING, CLOSING = "Automated suggestion from callcode", "This is advice: a person decides."
LABELS = ("Needs review", "Why", "Or", "Ask", "Note", "Model")
_WHOLE = rf"{OPENING}:(?:(?!{OPENING}).)*?{re.escape(CLOSING)}"
_CUT_SHORT = (
    rf"{OPENING}: (?:no code|[^\n]{{0,300}}?, confidence \d+%)\.(?:\s(?:{'|'.join(LABELS)})[:.][^\n]*)*"
)
_OWN_TEXT = re.compile(f"{_WHOLE}|{_CUT_SHORT}", re.I | re.DOTALL)


def without_own_text(text: str) -> str:
    """The text without any suggestion in it, whole or cut short."""
    return "\n".join(filter(None, map(str.strip, _OWN_TEXT.sub("\n", text).splitlines())))


def is_own_id(component_id: str) -> bool:
    return component_id.lower().startswith(ID_PREFIX)


def last_changed_by_callcode(component: Component) -> bool:
    return any(map(is_own_id, references(component, "updatedByAgentReference")))


def is_own_note(note: Component, text: str) -> bool:
    """`text` is the note's. One of callcode's that a person has since written in is the person's."""
    if text and not without_own_text(text):
        return True
    if re.search(_WHOLE, text, re.I | re.DOTALL):
        return False
    if not text or not references(note, "updatedByAgentReference"):
        return any(map(is_own_id, [text_of(note, "$id"), *references(note, "agentReference")]))
    return last_changed_by_callcode(note)
