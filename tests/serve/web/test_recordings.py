"""Recordings on the page, with the smallest speech model and a synthetic clip of a man with a knife."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from callcode.serve.audio import speech_models

CLIP = Path(__file__).parents[1] / "audio/knife.wav"
DROP = """(bytes) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], "call.wav"));
  const drop = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
  document.getElementById("narrative").dispatchEvent(drop);
}"""
SLOW = 90_000


@pytest.fixture
def server(start_server, monkeypatch):
    monkeypatch.setenv("CALLCODE_SPEECH_MODEL", "tiny")
    speech_models.set_up(speech_models.chosen_model())
    return start_server()


def choose(page, button, *files):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name=button).click()
    chooser.value.set_files(
        [{"name": name, "mimeType": "audio/wav", "buffer": content} for name, content in files]
    )


def expect_played(page, selector):
    """Playing begins three seconds before the word "knife", which is in the clip's fourth second."""
    expect(page.locator(selector)).to_have_js_property("paused", False)
    assert (
        0.1
        < page.locator(selector).evaluate(
            "(audio) => audio.played.length && audio.played.start(0) || audio.currentTime"
        )
        < 1.5
    )


def test_a_recording_is_coded_and_reviewed_and_its_moment_is_played(open_page, server, check_accessible):
    page = open_page(server)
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
    page.screenshot(path="/tmp/audio-1.png")
    page.set_viewport_size({"width": 420, "height": 720})
    page.screenshot(path="/tmp/audio-2.png")
    page.set_viewport_size({"width": 1280, "height": 720})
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
    calls = b"id,narrative,code\n0101,MALE YELLING AT PEOPLE,415\n0102,LOUD PARTY,415E\n"
    page.locator("#upload").set_input_files({"name": "calls.csv", "mimeType": "text/csv", "buffer": calls})
    expect(page.locator("#item")).to_contain_text("A weapon was heard but is not in the notes", timeout=SLOW)
    expect(page.locator("#review-job")).to_contain_text("Calls with no usable recording: 1 (0102)")
    page.screenshot(path="/tmp/audio-3.png")
    page.reload()
    choose(page, "Play 0101.wav at 0:03", ("0101.wav", CLIP.read_bytes()))
    expect_played(page, "#playback audio")
    check_accessible(page)
    page.screenshot(path="/tmp/audio-4.png")
