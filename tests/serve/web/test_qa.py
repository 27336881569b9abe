"""The reviewer's, the report's and the supervisor's flows in a real browser."""

import csv
from dataclasses import replace
from datetime import datetime, timedelta

from playwright.sync_api import expect

from callcode.training.exports.records import Call
from callcode.training.store.reviews import NewItem
from callcode.training.store.store import Store

AGENCY, MARKUP = "sacramento", "<img src=x onerror=alert(1)>"
SLOW = {"timeout": 120_000}


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def queue_a_month(store):
    """Three open findings, and then a sample of 60 calls in which 6 were found miscoded."""
    start = datetime(2026, 3, 2, 9)
    calls = [
        Call(0, f"c{at}", start + timedelta(hours=6 * at), "men arguing", "415", call_taker="desk-1")
        for at in range(100)
    ]
    calls[1] = replace(calls[1], code="415E", call_taker=MARKUP)
    calls[2] = replace(calls[2], priority="7", received_at=datetime(2026, 3, 30, 23))
    store.calls.import_calls(AGENCY, calls, "upload")
    findings = [
        NewItem("c0", "415W", "A knife.", [], "rule", ["too_low", "fact"], "2"),
        NewItem("c1", "415", "Reads as 415.", [], "model", ["model"], "5"),
        NewItem("c2", "415", "Lowered.", [], "rule", ["too_low", "priority"], "5"),
    ]
    sample = [NewItem(f"c{at}", None, "", [], "sample", ["sample"]) for at in range(3, 63)]
    run = store.reviews.save(AGENCY, "March", findings + sample)
    for rank in range(4, 64):
        store.reviews.decide(run.id, rank, "415" if rank % 10 else "415W", who="qa")


def test_filtering_commenting_and_the_report(open_page, live_server, check_accessible):
    with Store() as store:
        queue_a_month(store)
    page = open_page(live_server, "#review")
    ids, verdicts = (page.locator(f"#queue td:{cell}") for cell in ("nth-child(2)", "last-child"))
    expect(ids).to_have_count(63)
    page.evaluate(
        "Object.assign(document.getElementById('notice'), {hidden: false, innerText: 'A\\nnotice'})"
    )
    page.keyboard.type("j" * 20)
    expect(page.locator("#queue tr.chosen")).to_contain_text("c20")
    expect(page.locator("#queue tr.chosen")).to_be_in_viewport(ratio=0.9)
    for name, value, left in [
        ("taker", MARKUP, ["c1"]),
        ("code", "415W", ["c0"]),
        ("kind", "too_low", ["c0", "c2"]),
    ]:
        page.click("#clear-filters")
        page.select_option(f"#filters [name={name}]", value)
        expect(ids).to_have_text(left)
    page.fill("#filters [name=since]", "2026-03-30")
    expect(ids).to_have_text(["c2"])
    page.fill("#filters [name=until]", "2026-03-29")
    expect(page.locator("#item")).to_have_text("No call passes these filters.")
    page.click("#clear-filters")

    # The comment holds every verdict key, and none of them may act.
    comment = f"Ask about a weapon, use close questions {MARKUP}"
    page.keyboard.type(f"m{comment}\n")
    page.keyboard.press("j")
    expect(page.locator("#comment")).to_have_value("")
    page.keyboard.type("kaja")
    expect(verdicts.nth(2)).to_have_text("code confirmed, priority 5")
    assert verdicts.all_inner_texts()[:2] == ["miscoded: 415W", ""]
    page.keyboard.type("kkuh")
    expect(page.locator("#history li").last).to_contain_text("Withdrawn (miscoded: 415W)")
    expect(page.locator("#comment")).to_have_value(comment)
    page.keyboard.type("ak")
    expect(page.locator("#history li")).to_contain_text(["code 415", comment, "Withdrawn", comment])
    page.fill("#comment", f"{comment}!")
    page.click("#save-comment")
    expect(page.locator("#save-comment")).to_be_hidden()
    page.reload()
    ids.first.click()
    expect(page.locator("#comment")).to_have_value(f"{comment}!")
    expect(page.locator("#queue-verdicts")).to_contain_text("7 miscoded, 55 confirmed")
    check_accessible(page)
    page.set_viewport_size({"width": 420, "height": 720})
    assert fits(page)

    page.click("nav >> text=Report")
    tiles = page.locator("#monthly .figure")
    expect(tiles).to_have_text(["100", "62.0%", "7", "10.0%", "10.0%"])
    expect(page.locator("#monthly td").filter(has_text=f"{comment}!")).to_be_visible()
    assert (page.locator("main img").count(), page.locator("#monthly svg").count(), fits(page)) == (
        0,
        5,
        True,
    )
    check_accessible(page)
    saved = {}
    for format in ("csv", "html"):
        with page.expect_download() as download:
            page.click(f"#report-{format}")
        assert download.value.suggested_filename == f"qa-sacramento-2026-03.{format}"
        saved[format] = download.value.path().read_text(encoding="utf-8-sig")
    rows = csv.DictReader(saved["csv"].splitlines())
    assert [row["percent"] for row in rows if row["measure"] == "miscode rate"] == ["10.0", "", "10.0"]
    page.emulate_media(media="print")
    expect(page.locator("header")).to_be_hidden()
    file = page.context.new_page()
    file.set_content(saved["html"])
    assert fits(file)
    check_accessible(file)


def test_an_upload_takes_the_chosen_sample_and_its_progress_stays_with_its_agency(open_page, shared_server):
    page = open_page(shared_server, "#review")
    expect(page.locator("#right-priority option").first).to_be_attached()
    job = {"id": 1, "agency": AGENCY, "state": "running", "progress": 0.5, "message": "Judging calls"}
    for route in ("**/v1/reviews/upload?*", "**/v1/jobs/1"):
        page.route(route, lambda route: route.fulfill(json=job))
    page.select_option("#review-sample", "25")
    with page.expect_request("**/v1/reviews/upload?*") as sent:
        page.set_input_files("#upload", {"name": "calls.csv", "mimeType": "text/csv", "buffer": b"a,b"})
    assert "sample_percent=25" in sent.value.url
    for agency, bars in ((AGENCY, 1), ("reno", 0), (AGENCY, 1)):
        page.select_option("#agency", agency)
        expect(page.locator("#review-job progress")).to_have_count(bars)
    page.unroute_all(behavior="ignoreErrors")


def test_a_supervisor_needs_no_command_line(open_page, live_server, trained_models, check_accessible):
    with Store() as store:
        for at in range(12):
            store.calls.record(AGENCY, f"c{at}", "loud party", code="415E", suggested_code="415E")
        doubted = [store.corrections.record(AGENCY, f"c{at}", "211P", who="qa")[0].id for at in range(2)]
        store.corrections.set_aside(AGENCY, doubted, "The code does not fit.")
        page = open_page(live_server, "#supervisor")
        page.on("dialog", lambda dialog: dialog.accept())
        expect(page.locator("#tiles .figure")).to_contain_text(["Starter", "12 of 12"])

        figures = {"top1": 1.0, "calls": 12, "urgent": 2, "urgent_missed": 0}
        model = replace(trained_models[0], manifest=trained_models[0].manifest | {"figures": figures})
        job = store.jobs.start("retrain", AGENCY)
        page.reload()
        expect(page.locator("#retrain-job progress")).to_be_visible()
        page.select_option("#agency", "reno")
        expect(page.locator("#retrain")).to_be_enabled()
        expect(page.locator("#retrain-job")).to_be_empty()
        page.select_option("#agency", AGENCY)
        expect(page.locator("#retrain-job progress")).to_be_visible()
        expect(page.locator("#retrain")).to_be_disabled()
        store.models.promote(AGENCY, model, expected=None)
        result = {"promoted": True, "outcome": "promoted", "version": model.version, "set_aside": 2}
        store.jobs.finish(job.id, result | {"current": figures | {"top1": 0.75}, "candidate": figures})
    expect(page.locator("#retrain-job")).to_contain_text("right on 12 and the old one on 9", **SLOW)
    assert model.version in page.inner_text("#tiles")
    assert not [text for text in ("100%", "callcode ") if text in page.inner_text("#supervisor-view")]

    page.click("#corrections button >> text=c1")
    expect(page.locator("#stored-call")).to_contain_text("Set aside by a retrain")
    check_accessible(page)
    page.keyboard.press("Escape")
    page.get_by_label("Keep the correction of call c1").click()
    expect(page.locator("#corrections-count")).to_have_text("1 correction")
    page.get_by_label("Withdraw the correction of call c0").click()
    expect(page.locator("#corrections-count")).to_have_text("There are none.")
    assert [one["call_id"] for one in live_server.http.get("/v1/corrections").json()["corrections"]] == [
        "c1"
    ] * 2

    secrets = []
    for name, roles in (("Chief", ["Supervisor"]), (MARKUP, ["Call taker", "Reviewer", "Supervisor"])):
        expect(page.locator("#key-form [name=role] option")).to_have_text(roles)
        page.fill("#key-form [name=holder]", name)
        page.keyboard.press("Enter")
        expect(page.locator("#new-key-secret")).to_be_focused()
        expect(page.locator("#access-keys")).to_contain_text(name)
        secrets.append(page.input_value("#new-key-secret"))
        if name == MARKUP:
            page.set_viewport_size({"width": 420, "height": 720})
            assert fits(page)
            check_accessible(page)
        page.click("#key-stored")
        assert page.input_value("#new-key-secret") == ""
    page.reload()
    expect(page.locator("#access-keys td:last-child")).to_have_text(["Your key", "Revoke"])
    assert not [secret for secret in secrets if secret in page.content()]

    def statuses():
        keys = ({"authorization": f"Bearer {secret}"} for secret in secrets)
        return [live_server.http.get("/v1/me", headers=key).status_code for key in keys]

    assert statuses() == [200, 200]
    page.click("#access-keys button")
    expect(page.locator("#access-keys")).to_contain_text("Revoked")
    assert statuses() == [200, 401]
