"""Writes a draft as a commented profile."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from callcode.rules.profiles.drafting.draft import USUAL_DOLLARS, USUAL_MINUTES, Draft
from callcode.rules.profiles.drafting.knowledge import data
from callcode.rules.profiles.drafting.rows import DraftRow
from callcode.rules.profiles.loading import FORMAT
from callcode.rules.vocabulary import natures

DOUBT_MARK = "# Doubtful"
DOUBT_REASON = "$code needs checking: "
_PLAIN = re.compile(r"\w[\w./-]*")
_WIDTH = 116
_OPENING = """\
# Drafted from a code list by `callcode agency create`. It is yours to edit: docs/profiles.md explains
# each part, and `callcode codes --check FILE` checks it. "Doubtful" marks what most needs a look."""
_UPGRADE = """\
  {name}:
    if: [{situations}]
    priority: {urgent}
    because: Priority $priority is for calls where {says}."""
_ADVISORIES = """\
advisories:
  weapon:
    if: [armed, recent]
    priorities: [{routine}]
    say: A weapon is involved. Consider a higher priority.
  medical_aid:
    if: {{aid: yes}}
    say: Someone may need medical aid. Notify fire or ambulance dispatch."""


def scalar(text: str) -> str:
    """Text as YAML that reads back the same, on one line."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return text if _PLAIN.fullmatch(text) else json.dumps(printable, ensure_ascii=False)


def code_in_row(code: str) -> str:
    """In a row, $ starts a blank unless it is doubled."""
    return scalar(code.replace("$", "$$"))


def _flow(value: Any, draft: Draft) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item, draft)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_flow(item, draft) for item in value) + "]"
    return str({USUAL_MINUTES: draft.minutes, USUAL_DOLLARS: draft.dollars}.get(value, value))


def _comment(text: str) -> Iterator[str]:
    plain = "".join(character if character.isprintable() else " " for character in text)
    return (f"# {line}" for line in textwrap.wrap(plain, _WIDTH, subsequent_indent="  "))


def _says(situations: Sequence[str]) -> str:
    return " and ".join(data("qualifiers")["situations"][name]["says"] for name in situations)


def _row(row: DraftRow) -> str:
    # Said of the code, since the call's own facts may only be estimated.
    says = _says(row.situations)
    reasons = [
        f"Priority $priority is for calls where {says}."
        if row.priority
        else f"$code is for calls where {says}."
    ]
    reasons = reasons if says else []
    if row.doubt:
        reasons.append(f"{DOUBT_REASON}{row.doubt}.")
    fields = {
        "if": row.situations and f"[{', '.join(row.situations)}]",
        "code": code_in_row(row.code),
        "priority": row.priority and scalar(row.priority),
        "also": row.also and f"[{', '.join(map(code_in_row, row.also))}]",
        "review": row.doubt and "yes",
        "because": reasons and f"[{', '.join(map(scalar, reasons))}]",
    }
    given = {key: value for key, value in fields.items() if value}
    if len(given) == 1:
        return code_in_row(row.code)
    return "{" + ", ".join(f"{key}: {value}" for key, value in given.items()) + "}"


def nature_lines(nature: str, rows: Sequence[DraftRow], remark: str = "") -> list[str]:
    """One entry under `natures`. A comment on its first line says what it covers, and any `remark`."""
    doubts = list(dict.fromkeys(row.doubt for row in rows if row.doubt))
    comment = f"# {natures()[nature].means}. {remark}".rstrip()
    if doubts:
        codes = ", ".join(dict.fromkeys(row.code for row in rows if row.doubt))
        comment += f"  {DOUBT_MARK} ({codes}): {'; '.join(doubts)}."
    if len(rows) == 1 and (only := _row(rows[0]))[0] != "{":
        return [f"  {nature}: {only}  {comment}"]
    return [f"  {nature}:  {comment}", *(f"    - {_row(row)}" for row in rows)]


def _code_lines(draft: Draft) -> Iterator[str]:
    unused = draft.unused()
    for entry in draft.entries:
        reading = draft.readings[entry.code]
        fields = [f"priority: {scalar(draft.scale.of_code[entry.code])}", f"title: {scalar(entry.title)}"]
        remarks = ["Priority assumed."] if entry.code in draft.scale.assumed else []
        if entry.description:
            fields.append(f"note: {scalar(entry.description)}")
        if entry.code in unused:
            fields.append("administrative: yes")
            if reading.topics:
                remarks.append("A variant of another code.")
            elif not reading.is_administrative:
                remarks.append("Its title was not understood.")
        comment = f"  # {' '.join(remarks)}" if remarks else ""
        yield f"  {scalar(entry.code)}: {{{', '.join(fields)}}}{comment}"


def _upgrades(draft: Draft) -> Iterator[str]:
    """Where the agency has priorities of its own, a weapon gets only an advisory."""
    upgrades: dict[str, tuple[str, ...]] = {"grave_injury": ("badly_hurt", "needs_aid")}
    if len(draft.scale.assumed) == len(draft.entries):
        upgrades["armed_now"] = ("armed", "recent")
        upgrades["serious_now"] = ("recent",)
    for name, situations in upgrades.items():
        urgent = scalar(draft.scale.urgent[-1])
        yield _UPGRADE.format(
            name=name, situations=", ".join(situations), urgent=urgent, says=_says(situations)
        )
        if name == "serious_now":
            yield f"    natures: [{', '.join(data('nearest')['urgent_when_live'].split())}]"


def profile_text(draft: Draft, title: str, timezone: str) -> str:
    scale = draft.scale
    lines = [
        _OPENING,
        "#\n# What was assumed:",
        *(line for note in draft.assumptions() for line in _comment(f"- {note}")),
        f"format: {FORMAT}",
        f"title: {scalar(title)}",
        f"timezone: {scalar(timezone)}",
        "# Confidence is lowered while this stands. Remove it once someone has checked the rows.",
        "draft: yes",
        "\n# Most urgent first.\npriorities:",
        *(
            f"  {scalar(level)}: {{urgent: {'yes' if level in scale.urgent else 'no'}}}"
            for level in scale.order
        ),
        "\n# No narrative leads to an administrative code, but it can be entered or learned.\ncodes:",
        *_code_lines(draft),
        "\n# What the rows below test.\nsituations:",
        *(
            f"  {name}: {_flow(entry['if'], draft)}"
            for name, entry in data("qualifiers")["situations"].items()
        ),
        "\n" + _ADVISORIES.format(routine=", ".join(scalar(p) for p in scale.order if p not in scale.urgent)),
        "\n# These raise a call of any code to an urgent priority.\nupgrades:",
        *_upgrades(draft),
        "\n# Each kind of call. The first row that matches gives the code.\nnatures:",
        *(line for nature, rows in draft.rows.items() for line in nature_lines(nature, rows)),
    ]
    return "\n".join(lines) + "\n"
