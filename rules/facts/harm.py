"""Turn qualified mentions into findings about weapons and injuries."""

from callcode.rules.facts.context import STATED, Mention
from callcode.rules.findings import Evidence, Finding, Reading
from callcode.rules.text.lexicon import word_class
from callcode.rules.text.text import Text

_MOST_EVIDENCE = 4
_KINDS = ("gun", "blade", "other")
_SEVERITIES = ("fatal", "serious", "minor")
_ONLY_SUGGESTIVE = ("imitation", "gunfire", "threat", "on_property")
# Past this many words one denial seldom speaks for the whole call.
_LONG_NARRATIVE = 80
_EVERYONE = frozenset(("nobody", "anyone", "neither"))


def _evidence(text: Text, mentions: list[Mention]) -> list[Evidence]:
    spans = (
        (m.start, m.end) if m.status == STATED and m.label not in ("any", "medic") else (m.first, m.last)
        for m in mentions[:_MOST_EVIDENCE]
    )
    return list(dict.fromkeys(text.evidence(*span) for span in spans))


def _by_status(mentions: list[Mention], topic: str, reading: Reading) -> dict[str, list[Mention]]:
    groups: dict[str, list[Mention]] = {}
    for mention in mentions:
        if mention.label == "absent":
            mention.status = "negated" if mention.status == STATED else "unknown"
        groups.setdefault(mention.status, []).append(mention)
    reading.cues += [f"{status}:{topic}" for status in groups if status not in (STATED, "heading")]
    return groups


def _retracted(stated: list[Mention], denied: list[Mention]) -> bool:
    """Whether an update denies everything that was said before it."""
    said = {mention.label for mention in stated}
    return any(
        denial.updates > stated[-1].updates
        and (denial.label in ("any", "absent") or said <= {denial.label, "any"})
        for denial in denied
    )


def _kind(mention: Mention) -> str:
    return "other" if mention.label == "tool" else mention.label.partition(" ")[0]


def _use(mention: Mention) -> str:
    return mention.label.partition(" ")[2] or mention.manner


def _is_weapon(mention: Mention, words: list[str]) -> bool:
    if mention.label != "tool":
        return mention.label not in _ONLY_SUGGESTIVE
    return mention.manner in ("shown", "used") or (
        mention.manner == "carried" and not _near_tool_work(mention, words)
    )


def _near_tool_work(mention: Mention, words: list[str]) -> bool:
    return not word_class("tool_work").isdisjoint(words[max(mention.start - 6, 0) : mention.end + 6])


def _is_property(mention: Mention, words: list[str]) -> bool:
    """A gun that no one holds, named among things taken or found."""
    if mention.status != STATED or mention.label not in ("gun", "blade") or mention.manner:
        return False
    nearby = words[max(mention.start - 10, 0) : mention.end + 6]
    return not word_class("weapon_as_property").isdisjoint(nearby) and word_class("confrontation").isdisjoint(
        nearby
    )


def _may_be_other_noise(shots: Mention, words: list[str]) -> bool:
    nearby = words[max(shots.start - _LONG_NARRATIVE, 0) : shots.end + _LONG_NARRATIVE]
    return (
        not word_class("not_gunfire").isdisjoint(nearby)
        or "like" in words[max(shots.start - 3, 0) : shots.start]
    )


def find_weapon(text: Text, mentions: list[Mention], reading: Reading) -> None:
    for mention in mentions:
        if _is_property(mention, text.words):
            mention.status = "owned"
        elif mention.label == "gun fired" and _may_be_other_noise(mention, text.words):
            mention.label = "gunfire"
    groups = _by_status(mentions, "weapon", reading)
    said, denied = groups.get(STATED, []), groups.get("negated", [])
    stated = [mention for mention in said if _is_weapon(mention, text.words)]
    reading.cues += [f"weapon:{m.label}" for m in said if m.label in (*_ONLY_SUGGESTIVE, "tool")]
    reading.cues += ["weapon:gunfire" for m in said if m.label == "gun fired"]
    imitation = [m for m in mentions if "imitation" in (m.label, m.status) and m.status != "negated"]
    if imitation or "owned" in groups:
        # "The gun" later in the call is the same toy, or the same stolen gun.
        stated = [m for m in stated if _use(m) in ("shown", "used") or _is_another(m, imitation, groups)]
    used = any(_use(mention) == "used" for mention in stated)
    doubtful = [m for m in said if m.label != "tool" or m.manner] + groups.get("possible", []) + imitation
    if stated and not used and _retracted(stated, denied):
        reading.facts["weapon"] = Finding("no", _evidence(text, denied[-1:]), binds=False)
    elif stated:
        _report_weapon(text, stated, reading)
    elif doubtful and not _retracted(doubtful, denied):
        reading.facts["weapon"] = Finding("possible", _evidence(text, doubtful), binds=False)
    elif denied:
        general = any(mention.label in ("any", "absent") for mention in denied)
        excepted = not word_class("exception").isdisjoint(text.words[denied[-1].end : denied[-1].last + 3])
        binds = general and not (said or excepted or "unknown" in groups or _may_be_improvised(text.words))
        reading.facts["weapon"] = Finding("no", _evidence(text, denied), binds=binds)
    elif "unknown" in groups:
        reading.facts["weapon"] = Finding("unknown", _evidence(text, groups["unknown"]), binds=False)


def _may_be_improvised(words: list[str]) -> bool:
    """Callers say "no weapons" of a pipe or a frying pan."""
    struck_with = "with" in words and not word_class("hit").isdisjoint(words)
    return struck_with or not word_class("object").isdisjoint(words)


def _is_another(mention: Mention, imitation: list[Mention], groups: dict[str, list[Mention]]) -> bool:
    if imitation:
        return mention.label == "blade"
    return mention.manner == "carried" or mention.label not in ("any", groups["owned"][0].label)


def _is_certain(mention: Mention, words: list[str]) -> bool:
    if mention.revised or (words[mention.start] in ("is", "are") and not _has_victim(mention, words)):
        return False
    if (
        mention.manner == "carried"
        and words[mention.start - 1] == "my"
        and "took" in words[max(mention.start - 8, 0) : mention.start]
    ):
        return False
    if _use(mention) in ("shown", "used", "fired", "confirmed"):
        return True
    if mention.label == "tool" or (mention.label == "blade" and _near_tool_work(mention, words)):
        return False
    return mention.manner == "carried" or words[mention.start] == "armed"


def _report_weapon(text: Text, stated: list[Mention], reading: Reading) -> None:
    active = [mention for mention in stated if _use(mention) in ("carried", "shown", "used")]
    binds = any(_is_certain(mention, text.words) for mention in stated)
    reading.facts["weapon"] = Finding("yes", _evidence(text, stated), binds=binds)
    kinds = [kind for kind in _KINDS if any(_kind(mention) == kind for mention in stated)]
    reading.cues += ["weapon:yes", *(f"weapon:{kind}" for kind in kinds)]
    if kinds:
        evidence = _evidence(text, [mention for mention in stated if _kind(mention) == kinds[0]])
        reading.facts["weapon_kind"] = Finding(kinds[0], evidence, binds=binds and len(kinds) == 1)
    for use in ("used", "shown", "carried"):
        if mentions := [mention for mention in active if _use(mention) == use]:
            # A weapon said to be carried or shown may also have been used in words the rules miss.
            reading.facts["weapon_use"] = Finding(
                use, _evidence(text, mentions), binds=binds and use == "used"
            )
            reading.cues.append(f"weapon_use:{use}")
            break


def _has_victim(mention: Mention, words: list[str]) -> bool:
    """Things get shot and stabbed too."""
    if words[mention.end - 1] not in ("shot", "stabbed"):
        return True
    return not word_class("victim").isdisjoint(words[max(mention.start - 4, 0) : mention.end + 4])


def _speaks_for_everyone(denial: Mention, words: list[str]) -> bool:
    rest = words[denial.end :]
    of_one_person = words[denial.start] in ("hurt", "injured") and _EVERYONE.isdisjoint(
        words[denial.first : denial.start]
    )
    if of_one_person and not word_class("bystander").isdisjoint(rest):
        return False
    return len(words) < _LONG_NARRATIVE and word_class("exception").isdisjoint(rest)


def find_injury(text: Text, mentions: list[Mention], reading: Reading) -> None:
    for mention in mentions:
        if mention.status in ("owned", "harmless", "imitation"):
            mention.status = STATED
    groups = _by_status(mentions, "injury", reading)
    said = groups.get(STATED, [])
    reading.cues += [f"injury:{mention.label}" for mention in said]
    denials = [m for m in groups.get("negated", []) if m.label not in ("fine", "treated", "serious", "fatal")]
    declined = [mention for mention in denials if mention.label == "medic"]
    denied = [mention for mention in denials if mention.label in ("any", "absent")]
    hurt = [mention for mention in said if mention.label in (*_SEVERITIES, "hurt", "any")]
    called = [m for m in said if m.label == "medic" and (m.manner in ("wanted", "confirmed"))]
    doubtful = [m for m in groups.get("possible", []) if m.label not in ("fine", "treated")]
    doubtful += [mention for mention in said if mention.label == "sign"]
    fine = [mention for mention in said if mention.label == "fine"]
    grave = any(mention.label in ("fatal", "serious") for mention in hurt)
    if hurt and not grave and _retracted(hurt, denied):
        reading.facts["injury"] = Finding("no", _evidence(text, denied[-1:]), binds=False)
    elif hurt or (called and not denied):
        binds = bool(called) or any(_has_victim(mention, text.words) for mention in hurt)
        reading.facts["injury"] = Finding("yes", _evidence(text, hurt + called), binds=binds)
        _report_care(text, hurt, called, declined + [m for m in said if m.label == "treated"], reading)
    elif doubtful and not _retracted(doubtful, denied):
        reading.facts["injury"] = Finding("possible", _evidence(text, doubtful), binds=False)
    elif "unknown" in groups and not (denied and denied[-1].start > groups["unknown"][-1].start):
        reading.facts["injury"] = Finding("unknown", _evidence(text, groups["unknown"]), binds=False)
    elif denied or (fine and declined):
        last = (denied or declined)[-1]
        binds = not called and "unknown" not in groups and _speaks_for_everyone(last, text.words)
        reading.facts["injury"] = Finding("no", _evidence(text, denied or fine + declined), binds=binds)
    elif declined:
        # No injury is stated, but whatever the model suspects needs no ambulance.
        reading.facts["aid"] = Finding("no", _evidence(text, declined))
        reading.cues.append("aid:no")
    elif denials:
        reading.facts["injury"] = Finding("no", _evidence(text, denials), binds=False)


def _report_care(
    text: Text, hurt: list[Mention], called: list[Mention], unneeded: list[Mention], reading: Reading
) -> None:
    reading.cues.append("injury:yes")
    for severity in _SEVERITIES:
        if mentions := [mention for mention in hurt if mention.label == severity]:
            reading.facts["severity"] = Finding(severity, _evidence(text, mentions), binds=False)
            break
    if called and not (unneeded and unneeded[-1].start > called[-1].start):
        reading.facts["aid"] = Finding("yes", _evidence(text, called), binds=not unneeded)
        reading.cues.append("aid:yes")
    elif unneeded:
        # Someone gravely hurt needs medics whatever the caller says, unless they have been treated.
        grave = any(mention.label in ("fatal", "serious") for mention in hurt)
        binds = not called and (not grave or any(mention.label == "treated" for mention in unneeded))
        reading.facts["aid"] = Finding("no", _evidence(text, unneeded), binds=binds)
        reading.cues.append("aid:no")
