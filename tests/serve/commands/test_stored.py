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
    wrong = command("train", state / "past.csv", "--column", "code=beat")
    assert "of 3 codes" in wrong.stdout
    for part in ("no better than chance", "column 'beat'", "--replace 1 ", "imports remove 1 --agency town"):
        assert part in wrong.stderr
    again = command("train", state / "past.csv")
    assert "Warning" not in again.stderr
    assert ("60 calls of 6 codes" in again.stdout, "in place of import 1" in again.stderr) == (True, True)
    assert [(one["columns"]["code"], one["calls"]) for one in listed("imports")] == [
        ("code", 60),
        ("beat", 0),
    ]
    assert "removed" in command("imports").stdout
    assert "narrative=narrative, code=beat" in command("imports").stdout
    assert "removed or replaced already" in str(command("imports", "remove", 1, "--yes").exception)
    assert "learned from import 1 " in command("models", "rollback").stderr
    assert "Warning" not in command("train").stderr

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
    for part in ("Odd", "415W", "loud party number 3"):
        assert part in corrections("list", "--set-aside").stdout
    for verb in ("confirm", "retract"):
        assert "no correction 999." in str(corrections(verb, first[0]["id"], 999).exception)
    assert "Confirmed 1 set-aside correction," in corrections("confirm", first[0]["id"]).stdout
    assert "Say which" in str(corrections("retract", "--yes").exception)
    assert "Retracted 0 " in corrections("retract", "--until", "2020-01-01").stdout
    assert "Retract 1 correction of" in corrections("retract", first[1]["id"], input="n\n").stdout
    assert corrections("retract", "--import", 1, input="n\n").exit_code == 1
    assert "Retracted 3 " in corrections("retract", "--import", 1, "--yes").stdout
    assert correct("415W") == []
    assert "retracted stays so" in command("correct", state / "closed.csv", agency="sacramento").stderr
    assert [one["final_code"] for one in correct("415E", "--replace", 1)] == ["415E"] * 3
    with Store() as store:
        done = {(entry.action, entry.target) for entry in store.audit.recent()}
    assert {("retract", "3 corrections: import_id=1"), ("remove_import", "import 1")} <= done


def test_a_purge_says_what_became_of_calls_with_no_usable_date(state):
    rows = ["1,2020-03-01", "2,2062-03-01", "3,2062-03-02", "4,1970-01-01", "5,"]
    lines = [f"{row},loud party at house {row[0]},415E" for row in rows]
    (state / "closed.csv").write_text("\n".join(["id,received_at,narrative,final_code", *lines]))
    command("correct", state / "closed.csv", agency="sacramento")

    def purge(days):
        return command("purge", "--older-than", days, "--yes", agency="sacramento").stdout.splitlines()

    erased, impossible, missing = purge(1)
    assert erased.startswith("Erased 1 narrative.")
    assert impossible.startswith("3 calls had an impossible date")
    assert impossible.endswith("0 erased, and 3 kept until stored for 1 day.")
    assert missing.startswith("1 call had no readable date")
    erased, impossible, _ = purge(0)
    assert erased.startswith("Erased 4 narratives.") and impossible.endswith(": 3 erased.")
    assert len(purge(0)) == 1
    assert "has been purged" in str(command("train", agency="sacramento").exception)
