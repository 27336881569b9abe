"""What one agency's store should hold, worked out the slow and obvious way. It knows each call."""

from collections import defaultdict
from dataclasses import dataclass, field


@dataclass
class Sent:
    kind: str
    text: str
    code: str | None
    import_id: int | None = None


@dataclass(eq=False)
class Entry:
    code: str
    imports: list[int] = field(default_factory=list)  # those that say so; the first owns it
    retracted: bool = False
    set_aside: bool = False
    confirms: "Entry | None" = None


@dataclass
class Stored:
    purged: bool
    sent: list[Sent] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    left_text: str | None = None

    def value(self, name):
        """Live calls outrank files, in which the last stands. Closed calls only fill a gap."""
        given = [(one.kind, getattr(one, name)) for one in self.sent if getattr(one, name)]
        for kinds in (("live",), ("history", "upload")):
            if values := [value for kind, value in given if kind in kinds]:
                return values[-1]
        return given[0][1] if given else None

    @property
    def text(self):
        return None if self.purged else self.value("text") or self.left_text

    @property
    def standing(self):
        return [entry for entry in self.entries if not entry.retracted]

    @property
    def final_code(self):
        return self.standing[-1].code if self.standing else None

    @property
    def label(self):
        trusted = [entry.code for entry in self.standing if not entry.set_aside]
        in_history = any(one.kind == "history" for one in self.sent)
        return trusted[-1] if trusted else self.value("code") if in_history else None


class ReferenceStore:
    def __init__(self):
        self.calls = {}
        self.imports = {}
        self.ever_purged = defaultdict(bool)

    def send(self, call, sent):
        stored = self.calls.setdefault(call, Stored(purged=self.ever_purged[call] and sent.kind != "live"))
        same = sent.kind == "live" and (stored.value("code"), stored.text or sent.text) == (
            sent.code,
            sent.text,
        )
        if not (same and any(one.kind == "live" for one in stored.sent)):
            stored.sent.append(sent)

    def import_file(self, import_id, kind, rows):
        if import_id in self.imports:
            return
        self.imports[import_id] = (kind, rows)
        for call, text, code in rows:
            self.send(call, Sent(kind, text, None if kind == "closed" else code, import_id))
            if kind == "closed":
                entries = self.calls[call].entries
                said = [e for e in entries if e.code == code and (not e.retracted or self._owner(e))]
                if not said:
                    entries.append(Entry(code, [import_id]))
                elif self._owner(said[-1]):
                    said[-1].imports.append(import_id)

    def correct(self, call, code):
        stored = self.calls[call]
        last = stored.standing[-1] if stored.standing else None
        if not (last and last.code == code and not last.imports and not last.confirms):
            stored.entries.append(Entry(code))

    def retract(self, call, entry):
        for one in self.calls[call].entries:
            one.retracted |= entry in (one, one.confirms)

    def retract_import(self, import_id):
        for call, stored in self.calls.items():
            for entry in stored.entries:
                if self._owner(entry) == import_id:
                    self.retract(call, entry)

    def confirm_all(self):
        for stored in self.calls.values():
            if stored.standing and (last := stored.standing[-1]).set_aside:
                stored.entries.append(Entry(last.code, confirms=last))

    def remove_import(self, import_id):
        _, rows = self.imports.pop(import_id)
        for call in {call for call, _, _ in rows}:
            stored = self.calls[call]
            stored.left_text = stored.text
            stored.sent = [one for one in stored.sent if one.import_id != import_id]
            for entry in stored.entries:
                if entry.imports and not self._owner(entry):
                    self.retract(call, entry)
            if not stored.sent and not stored.standing:
                del self.calls[call]

    def purge(self, calls):
        erased = [call for call in calls if call in self.calls and not self.calls[call].purged]
        for call in erased:
            self.calls[call].purged = self.ever_purged[call] = True
        return len(erased)

    def taught(self):
        return {call: (one.text, one.label) for call, one in self.calls.items() if one.text and one.label}

    def _owner(self, entry):
        return min((number for number in entry.imports if number in self.imports), default=None)
