"""The page in a real browser."""

from pathlib import Path

from playwright.sync_api import expect

from callcode.training.store.store import Store

SAMPLES = Path(__file__).parents[3] / "data_samples"
MARKUP = '🔪 <img src=x onerror="document.title=1"></textarea><script>document.title=1</script>'
SLOW = {"timeout": 120_000}


def type_call(page, narrative, code):
    page.fill("#narrative", narrative)
    expect(page.locator(".lead .code")).to_have_text(code)


def test_the_whole_loop_with_a_narrative_full_of_markup(page, live_server, trained_models):
    narrative = f"{MARKUP} MALE YELLING AT CUSTOMERS, HAS A KNIFE"
    page.fill("#narrative", narrative)
    expect(page.locator("#highlights mark.weapon")).to_have_text("KNIFE")
    page.keyboard.press("F8")
    page.keyboard.type("415")
    page.keyboard.press("Enter")
    expect(page.locator(".lead .code")).to_have_text("415")
    page.keyboard.press("Enter")
    expect(page.locator("#recorded li")).to_have_count(1)

    page.click("text=Reviewer")
    page.click("#review-stored")
    expect(page.locator("#item .narrative")).to_have_text(narrative, **SLOW)
    expect(page.locator("#item mark")).to_contain_text(["KNIFE"])
    expect(page.locator("#item")).not_to_contain_text("taken by")
    assert (page.title(), page.locator("main img, main script").count()) == ("callcode", 0)
    verdict = page.locator("#queue tbody tr").first.locator("td").last
    for key, shown in [("s", "skipped"), ("c", "confirmed"), ("u", ""), ("a", "miscoded: 415W")]:
        page.keyboard.press(key)
        expect(verdict).to_have_text(shown)
    page.reload()
    expect(verdict).to_have_text("miscoded: 415W")

    page.set_input_files("#upload", SAMPLES / "coded-calls.csv")
    expect(page.locator("#review-job")).to_contain_text("calls are queued", **SLOW)
    page.keyboard.press("o")
    expect(page.locator("#picker-query")).to_be_focused()
    page.keyboard.type("245P")
    page.keyboard.press("Enter")
    expect(verdict).to_have_text("changed on scene: 245P")

    with Store() as store:
        store.models.promote("sacramento", trained_models[0], expected=None)
    page.click("text=Supervisor")
    expect(page.locator("#tiles")).to_contain_text("Trained")
    page.click("#retrain")
    expect(page.locator("#retrain-job progress")).to_be_visible()
    expect(page.locator("#retrain")).to_be_enabled(**SLOW)
    expect(page.locator("#retrain-job")).to_contain_text("too few checked calls")
    page.on("dialog", lambda dialog: dialog.accept())
    page.click("#roll-back")
    expect(page.locator("#retrain-job")).to_contain_text("Rolled back")


def test_signing_in_and_the_api_docs(page, live_server, eventually):
    with Store() as store:
        secret = store.keys.create("desk-4", "call_taker")
    eventually(lambda: live_server.http.get("/v1/me").status_code == 401)
    page.reload()
    page.fill("#key", "wrong")
    page.keyboard.press("Enter")
    expect(page.locator("#problem")).to_contain_text("unknown")
    page.fill("#key", secret)
    page.keyboard.press("Enter")
    expect(page.locator("nav a:visible")).to_have_text(["Call taker"])
    page.select_option("#agency", "reno")
    type_call(page, "dumpster on fire behind the store", "GARB")
    page.click("#sign-out")
    expect(page.locator("#key")).to_be_focused()
    assert "dumpster" not in page.evaluate("JSON.stringify([sessionStorage, localStorage])")

    page.click("text=API")
    page.click("text=POST /v1/suggest >> nth=0")
    expect(page.locator("details[open] pre").first).to_contain_text("narrative")


def test_the_page_and_the_health_check_say_when_the_encoder_is_off(browser, start_server, monkeypatch):
    monkeypatch.setenv("CALLCODE_ENCODER", "off")
    server, page = start_server(), browser.new_page()
    page.goto(server.url)
    expect(page.locator("#notice")).to_contain_text("The encoder is off")
    page.close()
    health = server.http.get("/healthz").json()
    assert (health["status"], len(health["notices"])) == ("ok", 1)
