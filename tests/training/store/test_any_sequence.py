"""Random sequences of imports, calls, corrections, purges and retrains, against a reference store."""

from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)
from sqlalchemy import delete, select

from callcode.training.exports.records import Call
from callcode.training.history.bundle import call_hashes
from callcode.training.history.serving import ServingModel
from callcode.training.store import schema
from callcode.training.store.corrections import Selection
from callcode.training.store.models import NewModel
from callcode.training.store.reviews import NewItem

from .reference_store import ReferenceStore, Sent

NOON = datetime.now(UTC).replace(hour=12, minute=0, second=0, microsecond=0, tzinfo=None)
# Each id is used last year and again this week. A call is known by its time.
IDS = {NOON - timedelta(days=days, minutes=n): str(n) for days in (2, 367) for n in (1, 2)}
OLD = [call for call in IDS if call < NOON - timedelta(days=30)]
ENGINE = SimpleNamespace(agency=SimpleNamespace(name="a"))
any_call, any_place, commented = st.sampled_from(list(IDS)), st.integers(0, 11), st.booleans()
any_rows = st.dictionaries(any_call, st.tuples(commented, st.sampled_from("12")), min_size=1)


def secret(call):
    return f"name{call:%Y%m%d%H%M}"


def narrative(call, with_comment):
    return f"{secret(call)} reports a problem" + "\nunits on scene" * with_comment


class Agency(RuleBasedStateMachine):
    def __init__(self, store):
        super().__init__()
        self.store, self.reference, self.files, self.learned = store, ReferenceStore(), [], None
        self.bundle, self.fitted, self.fitted_imports, self.outdated = None, {}, set(), False
        with store.database.write() as connection:
            for table in reversed(schema.metadata.sorted_tables):
                connection.execute(delete(table))

    def stored_id(self, call):
        return next(one.id for one in self.store.calls.recent("a") if one.received_at == call)

    def standing(self):
        """Each correction that is not retracted: its call, the reference's entry and the store's id."""
        _, listed = self.store.corrections.select("a", Selection())
        found = []
        for call, stored in self.reference.calls.items():
            call_id = self.stored_id(call)
            own = [one for one in reversed(listed) if one.call_id == call_id]
            assert [one.final_code for one in own] == [entry.code for entry in stored.standing]
            found += [(call, entry, one.id) for entry, one in zip(stored.standing, own, strict=True)]
        return found

    @initialize(history=any_rows, closed=any_rows)
    def start(self, history, closed):
        self.import_file("history", history)
        self.import_file("closed", closed)
        self.retrain(None)

    @rule(kind=st.sampled_from(["closed", "history", "upload"]), rows=any_rows)
    def import_file(self, kind, rows):
        role = "final_code" if kind == "closed" else "code"
        told = [(call, narrative(call, comment), f"{role}{n}") for call, (comment, n) in rows.items()]
        calls = [Call(0, IDS[call], call, text, **{role: code}) for call, text, code in told]
        number = self.store.calls.import_calls("a", calls, kind).import_id
        assert (number in self.reference.imports) == ((kind, told) in self.reference.imports.values())
        self.reference.import_file(number, kind, told)
        self.files.append((kind, rows))

    @rule(place=any_place)
    def import_again(self, place):
        self.import_file(*self.files[place % len(self.files)])

    @precondition(lambda self: self.reference.imports)
    @rule(place=any_place, only_retract=st.booleans())
    def take_back_an_import(self, place, only_retract):
        number = list(self.reference.imports)[place % len(self.reference.imports)]
        if only_retract:
            self.store.corrections.retract("a", Selection(import_id=number), who="boss")
            self.reference.retract_import(number)
        else:
            kind, _ = self.reference.imports[number]
            self.store.imports.remove("a", number, who="boss")
            self.reference.remove_import(number)
            self.learned = None
            self.outdated |= kind != "upload" and number in self.fitted_imports

    @rule(call=any_call, comment=commented, code=st.sampled_from(["code1", "code3"]))
    def record(self, call, comment, code):
        self.store.calls.record("a", IDS[call], narrative(call, comment), received_at=call, code=code)
        self.reference.send(call, Sent("live", narrative(call, comment), code))

    @precondition(lambda self: self.reference.calls)
    @rule(place=any_place, code=st.sampled_from(["final_code1", "final_code3"]))
    def correct(self, place, code):
        call = list(self.reference.calls)[place % len(self.reference.calls)]
        self.store.corrections.record("a", IDS[call], code, who="qa", received_at=call)
        self.reference.correct(call, code)

    @rule(place=any_place)
    def undo(self, place):
        if standing := self.standing():
            call, entry, number = standing[place % len(standing)]
            assert self.store.corrections.retract("a", Selection(ids=[number]), who="qa") == 1
            self.reference.retract(call, entry)

    @rule()
    def purge_during_a_review(self):
        judged = self.store.calls.recent("a")
        assert self.store.calls.purge_narratives(30) == self.reference.purge(OLD)
        self.store.reviews.save(
            "a", "", [NewItem(c.id, None, c.narrative or "", None, "rule") for c in judged]
        )

    @rule(doubted=st.none() | any_place)
    def retrain(self, doubted):
        """All of a retrain but the weights: it may set a correction aside, and its model knows its calls."""
        if self.bundle:
            self.check_what_a_retrain_finds_new()
        if doubted is not None and (standing := self.standing()):
            _, entry, number = standing[doubted % len(standing)]
            self.store.corrections.set_aside("a", [number], "Unlikely.")
            entry.set_aside = not entry.confirms
        current, stored = self.store.models.current_version("a"), self.store.training_set("a")
        manifest = {"version": f"{current}+", "trained_on": {"calls": len(stored.examples)}}
        model = NewModel(manifest["version"], manifest, b"x", "", stored.corrections_through)
        self.store.models.promote("a", model, expected=current)
        self.bundle = SimpleNamespace(
            version=model.version, parts={"fitted_on": call_hashes(stored.examples)}
        )
        self.learned, self.fitted = self.corrected_labels(), self.reference.taught()
        self.fitted_imports, self.outdated = set(self.reference.imports), False
        _, serving = self.serving()
        assert self.store.corrections.waiting("a") == 0
        assert not (serving.is_behind(0) or serving.changes.new.any() or serving.purged)

    def serving(self):
        stored = self.store.training_set("a")
        found = ServingModel.compare(ENGINE, self.bundle, self.store, stored.examples, stored.purged_calls)
        return stored.examples, found

    @rule()
    def confirm(self):
        self.store.corrections.confirm("a", Selection(set_aside=True), who="boss")
        self.reference.confirm_all()

    def corrected_labels(self):
        labels = {call: one.label for call, one in self.reference.calls.items()}
        return {(call, label) for call, label in labels.items() if label and label.startswith("final")}

    @invariant()
    def the_calls_and_what_they_teach_are_the_references(self):
        stored, examples = self.store.calls.recent("a"), self.store.training_set("a").examples
        assert sorted((one.received_at, one.narrative, one.code, one.final_code) for one in stored) == sorted(
            (call, one.text, one.value("code"), one.final_code) for call, one in self.reference.calls.items()
        )
        assert {one.received_at: (one.narrative, one.code) for one in examples} == self.reference.taught()

    @invariant()
    def no_changed_correction_goes_unnoticed(self):
        if self.learned is not None:
            changed = {call for call, _ in self.learned ^ self.corrected_labels()}
            assert self.store.corrections.waiting("a") >= len(changed)

    def check_what_a_retrain_finds_new(self):
        examples, serving = self.serving()
        behind = serving.is_behind(self.store.corrections.waiting("a"))
        assert serving.outdated == self.outdated
        for one, seen, new in zip(examples, serving.changes.seen, serving.changes.new, strict=True):
            text, code = self.fitted.get(one.received_at, (None, None))
            assert seen == (one.narrative == text)
            # A final code that the model lacks is never taken for "nothing new", unless that is an update.
            if one.corrected and one.code != code and not serving.purged:
                assert new or behind
        erased = [call for call in self.fitted if (one := self.reference.calls.get(call)) and one.purged]
        if not self.outdated and any(self.reference.calls[call].label for call in erased):
            assert serving.purged, "A fresh fit would forget the purged calls."
        assert serving.purged <= sum(one.purged for one in self.reference.calls.values())

    @invariant()
    def purged_or_removed_text_is_nowhere(self):
        with self.store.database.read() as connection:
            tables = (schema.calls, schema.call_versions, schema.review_items)
            held = str([connection.execute(select(table)).all() for table in tables])
        readable = {call for call, one in self.reference.calls.items() if one.text}
        assert {call for call in IDS if secret(call) in held} == readable


def test_any_sequence_leaves_what_the_reference_holds(store):
    run_state_machine_as_test(
        lambda: Agency(store), settings=settings(max_examples=12, stateful_step_count=25)
    )
