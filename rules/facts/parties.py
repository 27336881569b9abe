"""Check that a relationship or a bias motive is between the suspect and the victim."""

from callcode.rules.text.lexicon import Match, word_class
from callcode.rules.text.text import Text

_REACH = 15


def between_parties(text: Text, match: Match) -> Match | None:
    """A relationship phrase as it stands, as only a suggestion, or None if a third party is involved."""
    start, end, label = match
    words = text.words
    last, following = words[end - 1], words[end]
    # "His girlfriend's brother", "hit her dog": the apostrophe is gone, so the next word shows the owner.
    if (last == "her" or last in word_class("kin")) and following in word_class("belonging"):
        return None
    if last in word_class("quarrel") and following in ("with", "at", "a", "the", "off", "some", "two"):
        other = words[end + 1]
        if following in ("a", "the", "off", "some", "two", "with") and other not in ("each", "one", "lot"):
            return None
        if not word_class("person").isdisjoint(words[end + 1 : end + 3]):
            return None
    if words[start] in word_class("kin") and words[start - 1] in word_class("kin") - {"ex"}:
        return start, end, f"{label}?"
    if words[start + 1] == "with" and words[start + 2] in ("my", "her", "his"):
        subject = words[max(text.clause(start)[0], start - _REACH) : start]
        if _is_third_party(subject, owner=words[start + 2], label=label):
            return None
    return (start, end, f"{label}?") if "stranger" in words[max(start - _REACH, 0) : end + _REACH] else match


def _is_third_party(subject: list[str], owner: str, label: str) -> bool:
    """Whether the one who is "arguing with my wife" is someone other than the owner of "my"."""
    people = [word for word in subject if word in word_class("person") or word in word_class("pronoun")]
    if not people or people[-1] in ("i", "we", "caller", "victim"):
        return False
    if label == "family" and people[-1] in word_class("relative"):
        return False
    return owner == "my" or people[-1] in word_class("male" if owner == "her" else "female")


def as_motive(text: Text, match: Match) -> Match | None:
    """A "because he is ..." binds as the reason for a hostile act. A caller's own suspicion is dropped."""
    start, end, label = match
    if text.words[start] != "because":
        return match
    first, last = text.sentence(start)
    sentence = text.words[max(first, start - _REACH) : min(last, end + _REACH)]
    if not word_class("hostile").isdisjoint(sentence):
        return match
    return (start, end, f"{label}?") if word_class("suspicion").isdisjoint(sentence) else None
