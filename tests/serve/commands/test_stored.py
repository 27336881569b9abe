import csv
import json
from pathlib import Path

from typer.testing import CliRunner

from callcode.serve.cli import app
from callcode.training.store.store import Store

SAMPLES = Path(__file__).parents[3] / "data_samples"


def command(*arguments, agency="town", **options):
    return CliRunner().invoke(app, [*map(str, arguments), "--agency", agency], **options)


def listed(*arguments, agency="town"):
    return json.loads(command(*arguments, "--json", agency=agency).stdout)


def test_training_on_the_wrong_column_can_be_put_right_or_taken_out(state):
    with (SAMPLES / "history.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    with (state / "past.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["narrative", "code", "beat"])
        writer.writerows([row["narrative"], row["code"], f"B{at % 3}"] for at, row in enumerate(rows))
    assert "of 3 codes" in command("train", state / "past.csv", "--column", "code=beat").stdout
    again = command("train", state / "past.csv")
    assert ("60 calls of 6 codes" in again.stdout, "in place of import 1" in again.stderr) == (True, True)
    assert [(one["columns"]["code"], one["calls"]) for one in listed("imports")] == [
        ("code", 60),
        ("beat", 0),
    ]
    assert "removed" in command("imports").stdout

    command("correct", SAMPLES / "closed-calls.csv")
    assert "of the kind closed" in str(command("train", state / "past.csv", "--replace", 3).exception)
    assert command("imports", "remove", 2, input="n\n").exit_code == 1
    assert "Deleted 60 calls" in command("imports", "remove", 2, input="y\n").stdout
    assert "trained on 12 calls" in command("train").stdout
    assert "no stored calls" in str(command("train", agency="nowhere").exception)


def test_a_batch_of_corrections_is_listed_confirmed_retracted_and_replaced(state):
    def corrections(*arguments, **options):
        return command("corrections", *arguments, agency="sacramento", **options)

    def correct(code, *options):
        rows = "".join(f"{n},loud party number {n},{code}\n" for n in (1, 2, 3))
        (state / "closed.csv").write_text(f"id,narrative,final_code\n{rows}")
        command("correct", state / "closed.csv", *options, agency="sacramento")
        return listed("corrections", "list", agency="sacramento")

    first = correct("415W")
    with Store() as store:
        store.corrections.set_aside("sacramento", [first[0]["id"]], "Odd")
    assert "Odd" in corrections("list", "--set-aside").stdout
    assert "Confirmed 1 " in corrections("confirm", first[0]["id"]).stdout
    assert "Say which" in str(corrections("retract", "--yes").exception)
    assert "Retracted 0 " in corrections("retract", "--until", "2020-01-01").stdout
    assert corrections("retract", "--import", 1, input="n\n").exit_code == 1
    assert "Retracted 3 " in corrections("retract", "--import", 1, "--yes").stdout
    assert correct("415W") == []
    assert [one["final_code"] for one in correct("415E", "--replace", 1)] == ["415E"] * 3
    with Store() as store:
        done = {(entry.action, entry.target) for entry in store.audit.recent()}
    assert {("retract", "3 corrections: import_id=1"), ("remove_import", "import 1")} <= done
