"""Recordings on the page, with the smallest speech model and a synthetic clip of a man with a knife."""

from pathlib import Path

from playwright.sync_api import expect

from callcode.serve.audio import speech_models
from callcode.training.review.saving import review_upload
from callcode.training.store.store import Store

CLIP = Path(__file__).parents[1] / "audio/knife.wav"
DROP = """(bytes) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], "call.wav"));
  const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
  document.getElementById("narrative").dispatchEvent(drop);
}"""
# Jobs run at low priority, behind the other tests.
SLOW = 180_000


def choose(page, button, *files):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name=button).click()
    chooser.value.set_files(
        [{"name": name, "mimeType": "audio/wav", "buffer": content} for name, content in files]
    )


def expect_played(page, selector):
    """Playing begins three seconds before the word "knife", which is in the clip's fourth second."""
    expect(page.locator(selector)).to_have_js_property("played.length", 1)
    assert 0.1 < page.locator(selector).evaluate("(audio) => audio.played.start(0)") < 1


def test_a_recording_is_coded_and_reviewed_and_its_moment_is_played(
    open_page, shared_server, check_accessible, tmp_path
):
    speech_models.set_up(speech_models.chosen_model())
    page = open_page(shared_server)
    narrative = page.locator("#narrative")
    expect(narrative).to_be_focused()
    choose(page, "Recording…", ("notes.wav", b"no recording"))
    expect(page.locator("#problem")).to_contain_text("The recording is damaged")

    narrative.fill("😀 RP ON 5TH ST")
    page.evaluate(DROP, list(CLIP.read_bytes()))
    expect(page.locator("#lead")).to_contain_text("415W", timeout=SLOW)
    assert narrative.input_value().startswith("😀 RP ON 5TH ST\nA man")
    weapon = page.locator("#moments li", has=page.get_by_role("button", name="Play weapon at 0:03"))
    expect(weapon).to_contain_text("only heard")
    weapon.get_by_role("button").click()
    expect_played(page, "#recording audio")
    check_accessible(page)
    narrative.press("Control+End")
    narrative.press_sequentially(" RP SEES THE KNIFE ")
    expect(weapon).not_to_contain_text("only heard")

    # A transcript that is ready after its call has ended waits to be asked for.
    page.evaluate(DROP, list(CLIP.read_bytes()))
    page.locator("#discard").click()
    expect(page.locator("#recording audio")).to_be_hidden()
    add = page.get_by_role("button", name="Add it to this call")
    expect(add).to_be_visible(timeout=SLOW)
    expect(narrative).to_have_value("")
    add.click()
    expect(weapon).to_be_visible()

    page.get_by_role("link", name="Reviewer").click()
    choose(page, "Add recordings…", ("broken.wav", b"no recording"), ("0101.wav", CLIP.read_bytes()))
    status = page.locator("#recordings-status")
    expect(status).to_contain_text("Transcribed 1 of 2 recordings", timeout=SLOW)
    expect(status).to_contain_text("broken.wav: The recording is damaged")
    (calls := tmp_path / "calls.csv").write_text("id,narrative,code\n0101,MALE YELLING AT PEOPLE,415\n")
    # In this process, where the model is loaded already.
    with Store(f"sqlite:///{shared_server.home}/callcode.db") as store:
        review_upload("sacramento", store, lambda *_: None, calls, calls.name, "qa", {}, 1000)
    page.reload()
    expect(page.locator("#item")).to_contain_text("A weapon was heard but is not in the notes")
    choose(page, "Play 0101.wav at 0:03", ("0101.wav", CLIP.read_bytes()))
    expect_played(page, "#playback audio")
    check_accessible(page)
