"""Setting up an agency in a real browser."""

import csv
from pathlib import Path

from playwright.sync_api import expect

from callcode.training.exports.reader import open_export
from callcode.training.store.importing import Origin
from callcode.training.store.store import Store

SAMPLES = Path(__file__).parents[3] / "data_samples"
MARKUP = "<img src=x onerror=alert(1)>"
SLOW = {"timeout": 120_000}
GAMBLING = [
    "men are gambling on a dice game",
    "illegal gambling in the back room",
    "illegal card game for money, gambling",
]


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def past_calls(folder):
    """Calls in the sample list's codes, with a beat under the header that looks like the code's."""
    coded = [(text, "307") for text in GAMBLING]
    coded += [(f"my house was burglarized {when}", "203") for when in ("last week", "on Monday", MARKUP)]
    with (path := folder / "past.csv").open("w", newline="") as file:
        rows = [(text, f"beat {at % 2}", code) for at, (text, code) in enumerate(coded)]
        csv.writer(file).writerows([("Narrative", "Code", "Entered"), *rows])
    return path


def remove_stranded_calls(page):
    expect(page.locator("#imports")).to_contain_text(MARKUP)
    page.locator("#imports").get_by_text("Remove").click()
    expect(page.locator("#import-news")).to_contain_text("Deleted 7 calls")


def create_from_a_refused_export(page, server):
    page.click("nav >> text=Reviewer")
    page.set_input_files("#upload", SAMPLES / "history.csv")
    expect(page.locator("#problem")).to_contain_text("nothing was stored", **SLOW)
    page.click("#agency-from-upload")
    expect(page.locator("#create-reading td").first).to_have_text("CRASH")
    expect(page.locator("#create-reading")).not_to_contain_text("Quarry Road")
    page.fill("#create-form [name=title]", "Elm Ford")
    page.click("#create")
    expect(page.locator("#train")).to_have_text("Store the calls and train elm-ford", **SLOW)
    expect(page.locator("#train")).to_be_enabled()
    assert server.http.get("/v1/calls").json()["total"] == 0
    page.click("#mark-checked")
    expect(page.locator("#agency-state")).to_contain_text("Checked.")
    assert "draft: yes" not in (server.home / "profiles/elm-ford.yaml").read_text()


def create_again_from_the_list(page, server, asked):
    page.click("#new-agency")
    page.fill("#create-form [name=agency]", "elm-ford")
    page.set_input_files("#create-form [name=codes]", SAMPLES / "code-list.csv")
    page.select_option("#create-reading [name=priority]", "Title")
    expect(page.locator("#create-reading .failure")).to_contain_text("Name the right one, or none.")
    expect(page.locator("#create")).to_be_disabled()
    page.select_option("#create-reading [name=priority]", "Priority")
    expect(page.locator("#create-reading td").nth(1)).to_have_text("SHOOTING / STABBING")
    page.click("#create")
    expect(page.locator("#agency-news")).to_contain_text("Created elm-ford with 51 codes", **SLOW)
    expect(page.locator("#agency-news")).to_contain_text("earlier edits no longer apply")
    expect(page.locator("#assumed-news")).to_be_empty()
    assert ("has been edited" in asked[-1], "--" in asked[-1]) == (True, False)
    assert len(list(server.home.glob("profiles/replaced/*"))) == 1
    expect(page.locator("#assumptions")).to_contain_text("Priorities run 1, 2, 3, 4")


def change_the_profile(page):
    doubts = page.locator("#doubts > li")
    left = doubts.count()
    expect(doubts.first).to_contain_text("Grave")
    doubts.first.get_by_text("Confirm").click()
    expect(doubts).to_have_count(left - 1)
    page.fill("#try-narrative", "a woman was forced into a car and driven away a minute ago")
    page.press("#try-narrative", "Enter")
    expect(page.locator("#tried .code")).to_contain_text("108")
    page.fill("#code-search", "108 kidnapping")
    page.locator("#code-list").get_by_text("Change").first.click()
    expect(page.locator("#picker-purpose")).to_contain_text("in place of 108")
    page.fill("#picker-query", "101")
    page.press("#picker-query", "Enter")
    expect(page.locator("#tried .code")).to_contain_text("101")
    page.fill("#code-search", "902")
    expect(page.locator("#code-list")).to_contain_text("Administrative")
    page.select_option("#urgent-count", "3")
    expect(page.locator("#assumptions")).to_contain_text("Urgent: 1 and 2 and 3")
    expect(page.locator("#assumed-news")).to_contain_text("raised only to priority 3")


def train(page, tmp_path):
    page.set_input_files("#history-file", past_calls(tmp_path))
    expect(page.locator("#history-reading .failure")).to_contain_text("codes that elm-ford does not")
    page.select_option("#history-reading [name=code]", "Entered")
    expect(page.locator("#train")).to_be_enabled()
    expect(page.locator("#no-imports")).to_be_visible()
    page.click("#train")
    expect(page.locator("#train-job")).to_contain_text("learned from 6 calls of 2 codes", **SLOW)
    expect(page.locator("#train-job")).to_contain_text("settled 1 of the doubtful matches")
    expect(page.locator("#imports")).to_contain_text("past.csv")


# One test, so that its steps share a server.
def test_from_another_agencys_export_to_a_trained_agency(open_page, live_server, check_accessible, tmp_path):
    with Store() as store:
        stranded = list(open_export(SAMPLES / "history.csv"))[:7]
        store.calls.import_calls("sacramento", stranded, "upload", Origin(MARKUP))
    page, asked = open_page(live_server, "#setup"), []
    page.on("dialog", lambda dialog: (asked.append(dialog.message), dialog.accept()))
    remove_stranded_calls(page)
    create_from_a_refused_export(page, live_server)
    create_again_from_the_list(page, live_server, asked)
    change_the_profile(page)
    train(page, tmp_path)
    page.click("#new-agency")
    page.set_input_files("#history-file", SAMPLES / "history.csv")
    expect(page.locator("#agency-from-calls")).to_be_visible()
    check_accessible(page)
    page.set_viewport_size({"width": 420, "height": 720})
    assert fits(page)
