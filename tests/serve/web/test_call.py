"""The call taker's view in a real browser. The page's clock is moved by hand, so no test waits on time."""

import uuid

import pytest
from playwright.sync_api import expect

DISTURBANCE = "MALE SCREAMING AT SHOPPERS IFO MARKET"
PARTY = "loud party next door"


class Desk:
    def __init__(self, page, server):
        self.page, self.server = page, server
        self.narrative, self.code = page.locator("#narrative"), page.locator(".lead .code")
        self.status, self.question = page.locator("#call-status"), page.locator("#questions li").first
        self.press, self.wait = page.keyboard.press, page.clock.run_for

    def paste(self, text, code):
        self.narrative.fill(text)
        expect(self.code).to_have_text(code)

    def answer(self, key, question):
        expect(self.question).to_contain_text(question)
        self.wait(1100)
        self.press(key)

    def number(self):
        number = uuid.uuid4().hex[:8]
        self.press("Alt+n")
        self.page.keyboard.type(number)
        self.press("Enter")
        return number

    def record(self, said):
        self.press("Enter")
        expect(self.status).to_contain_text(said)

    def search(self, words, code):
        self.press("F8")
        self.page.fill("#picker-query", words)
        expect(self.page.locator("#picker-codes .code").first).to_have_text(code)
        self.press("Enter")
        expect(self.code).to_have_text(code)

    def stored(self, number):
        return self.server.http.get(f"/v1/calls/{number}").json()

    def count(self):
        return self.server.http.get("/v1/calls").json()["total"]

    def storage(self):
        return self.page.evaluate("JSON.stringify([sessionStorage, localStorage])")

    def copied(self):
        expect(self.status).to_contain_text("Copied")
        return self.page.evaluate("navigator.clipboard.readText()")


@pytest.fixture
def desk(open_page, shared_server):
    page = open_page(shared_server, width=420, permissions=["clipboard-read", "clipboard-write"])
    expect(page.locator("#narrative")).to_be_focused()
    page.clock.install(time=0)
    page.clock.pause_at("2026-03-02T20:00:00Z")
    return Desk(page, shared_server)


def test_a_call_is_taken_beside_a_cad_window_with_no_mouse(desk, check_accessible):
    number = desk.number()
    desk.paste(DISTURBANCE, "415")
    expect(desk.question).to_contain_text("Is there a weapon?")
    for part in (desk.narrative, desk.page.locator(".lead"), desk.question):
        expect(part).to_be_in_viewport(ratio=1)
    assert desk.page.evaluate("document.documentElement.scrollWidth") <= 420
    desk.answer("F1", "Is there a weapon?")
    expect(desk.page.locator(".lead")).to_contain_text("▲ Urgent · Priority 2")
    desk.press("F9")
    line = desk.copied()
    assert line.startswith("415W ") and "| Priority 2 |" in line and "weapon: yes (asked)" in line
    desk.record("Recorded 415W")
    stored = desk.stored(number)
    assert (stored["code"], stored["priority"], stored["answers"]) == ("415W", "2", {"weapon": "yes"})
    desk.press("Control+z")
    assert "SHOPPERS" not in desk.storage() + desk.narrative.input_value()
    desk.press("Shift+F9")
    assert desk.copied() == "415W"

    desk.paste(DISTURBANCE, "415")
    expect(desk.page.locator("#answers li")).to_have_count(0)
    desk.page.fill("#incident", number)
    desk.narrative.focus()
    desk.record("already used that incident number")
    desk.page.clock.resume()
    check_accessible(desk.page)


def test_a_key_answers_only_a_question_that_could_be_read(desk):
    desk.paste(DISTURBANCE, "415")
    expect(desk.question).to_contain_text("Is there a weapon?")
    desk.press("F1")
    expect(desk.status).to_contain_text("Not answered")

    desk.press("F8")
    desk.wait(3000)
    desk.press("Escape")
    expect(desk.narrative).to_be_focused()
    desk.press("F1")
    expect(desk.page.locator("#answers li")).to_have_count(0)

    desk.answer("F1", "Is there a weapon?")
    desk.press("F1")
    expect(desk.code).to_have_text("415W")
    expect(desk.page.locator("#answers li")).to_have_count(1)


def test_later_text_withdraws_an_answer_that_it_contradicts(desk, check_accessible):
    answers = desk.page.locator("#answers li")
    desk.paste(DISTURBANCE, "415")
    desk.answer("F2", "Is there a weapon?")
    expect(answers).to_contain_text(["Is there a weapon? No"])
    desk.page.keyboard.type(", HAS A KNIFE ")
    expect(desk.code).to_have_text("415W")
    expect(answers).to_have_text(["Withdrawn: Is there a weapon? No, as the narrative now says “KNIFE”."])
    desk.page.clock.resume()
    check_accessible(desk.page)


def test_typing_over_a_call_starts_another(desk):
    desk.paste(DISTURBANCE, "415")
    desk.answer("F1", "Is there a weapon?")
    expect(desk.code).to_have_text("415W")
    desk.press("Control+a")
    desk.page.keyboard.type("M")
    expect(desk.page.locator("#answers li")).to_have_count(0)
    expect(desk.code).to_have_count(0)


def test_enter_records_the_code_on_the_card_and_no_other(desk):
    number, before = desk.number(), desk.count()
    desk.paste(DISTURBANCE, "415")
    desk.page.keyboard.type(", HAS A KNIFE")
    desk.record("has just changed")
    expect(desk.code).to_have_text("415W")
    assert desk.count() == before

    desk.wait(500)
    expect(desk.page.locator("#details").get_by_text("0%", exact=True)).to_have_count(0)
    desk.search("trespass", "415")
    expect(desk.page.locator(".graver")).to_contain_text("reads as urgent: 415W")
    desk.record("Recorded 415.")
    assert (desk.stored(number)["code"], desk.stored(number)["suggested_code"]) == ("415", "415W")


def test_the_arrows_put_an_alternative_on_the_card(desk):
    number = desk.number()
    desk.narrative.fill("blue pickup all over the road")
    second = desk.page.locator("#details .choice .code").nth(1).inner_text()
    desk.press("Alt+ArrowDown")
    expect(desk.code).to_have_text(second)
    desk.record(f"Recorded {second}.")
    assert desk.stored(number)["code"] == second != desk.stored(number)["suggested_code"]


def test_a_reload_loses_nothing_and_a_tab_left_long_ago_keeps_nothing(desk):
    number = desk.number()
    desk.paste(DISTURBANCE, "415")
    desk.answer("F1", "Is there a weapon?")
    desk.search("245P", "245P")
    desk.page.reload()
    expect(desk.page.locator(".lead")).to_contain_text("Your choice, over 415W")
    expect(desk.narrative).to_have_value(DISTURBANCE)
    expect(desk.page.locator("#incident")).to_have_value(number)
    assert "SHOPPERS" not in desk.page.evaluate("JSON.stringify(localStorage)")

    desk.page.goto(f"{desk.server.url}/healthz")
    desk.page.clock.fast_forward("20:00")
    desk.page.goto(desk.server.url)
    expect(desk.narrative).to_be_focused()
    assert "SHOPPERS" not in desk.storage()


def test_a_call_is_amended_while_another_waits(desk):
    number = desk.number()
    desk.paste(DISTURBANCE, "415")
    desk.answer("F2", "Is there a weapon?")
    desk.record("Recorded 415.")
    before, first = desk.count(), desk.stored(number)
    desk.page.reload()
    expect(desk.narrative).to_be_focused()
    desk.paste(PARTY, "415E")
    desk.press("Alt+r")
    expect(desk.narrative).to_have_value(DISTURBANCE)
    expect(desk.narrative).to_be_editable()
    expect(desk.page.get_by_role("list", name="Answers")).to_contain_text("Is there a weapon? No")
    desk.press("End")
    desk.page.keyboard.insert_text(", NOW HAS A KNIFE")
    expect(desk.code).to_have_text("415W")
    desk.record("Amended to 415W")
    expect(desk.narrative).to_have_value(PARTY)
    stored = desk.stored(number)
    assert (desk.count(), stored["received_at"], stored["answers"]) == (before, first["received_at"], {})
    assert [version["code"] for version in stored["versions"]] == ["415", "415W"]


def test_an_example_is_never_recorded_and_a_transcript_replaces_it(desk):
    before = desk.count()
    desk.page.click("#examples >> text=Disturbance")
    expect(desk.code).to_be_visible()
    desk.page.keyboard.type(" again")
    desk.record("An example is never recorded")
    assert desk.count() == before
    desk.page.evaluate("(text) => import('./static/call.js').then((call) => call.putNarrative(text))", PARTY)
    expect(desk.narrative).to_have_value(PARTY)
    desk.record("Recorded 415E")
    assert desk.count() == before + 1


def test_a_failure_leaves_no_stale_code_and_loses_no_text(desk):
    desk.paste(PARTY, "415E")
    desk.page.route("**/v1/*", lambda route: route.abort())
    desk.page.keyboard.type(" again ")
    expect(desk.page.locator("#lead")).to_have_text("No suggestion. The server does not answer.")
    desk.page.unroute("**/v1/*")
    desk.wait(2100)
    expect(desk.code).to_have_text("415E")

    desk.wait(500)
    desk.page.route("**/v1/calls", lambda route: route.abort())
    desk.press("Enter")
    expect(desk.page.locator("#problem")).to_contain_text("does not answer")
    desk.page.click("#discard")
    expect(desk.narrative).to_have_value("")
    desk.press("Control+z")
    expect(desk.narrative).to_have_value(f"{PARTY} again ")


def test_a_late_reply_never_replaces_a_newer_one(desk):
    held, page = [], desk.page
    page.route("**/v1/suggest", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/v1/suggest"):
        desk.narrative.fill(PARTY)
    desk.paste("male yelling at staff, has a knife", "415W")
    with page.expect_event("requestfinished"):
        held[0].continue_()
    page.evaluate("fetch('healthz').then((reply) => reply.json())")
    assert desk.code.inner_text() == "415W"


def test_code_search_by_meaning_and_the_stand_in_notice(desk, check_accessible):
    health = desk.server.http.get("/healthz").json() | {"stand_ins": ["sacramento"]}
    desk.page.route("**/healthz", lambda route: route.fulfill(json=health))
    desk.page.reload()
    expect(desk.page.locator("#health")).to_contain_text("A stand-in model (starter")
    desk.press("F8")
    desk.page.fill("#picker-query", "qzxv")
    expect(desk.page.locator("#picker-note")).to_have_text("No code matches.")
    desk.page.fill("#picker-query", "stolen car")
    expect(desk.page.locator("#picker-codes .code").first).to_contain_text("503")
    desk.page.clock.resume()
    check_accessible(desk.page)
