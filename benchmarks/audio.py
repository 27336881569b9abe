"""Accuracy and speed on recordings. The calls are model-written and the speech is synthetic.

    python benchmarks/audio.py CACHE [--every N] [--list]    accuracy, omissions, silence and noise
    python benchmarks/audio.py CACHE --speed                 `callcode batch FOLDER` on 6 minutes of calls

Needs the audio and bench extras, the espeak-ng program, and `callcode setup --audio`. CALLCODE_SPEECH_MODEL
chooses the model. Speech and recognised windows are kept in CACHE, so a stopped run goes on where it was.
Delete CACHE/whisper-* after changing serve/audio/whisper.py.
"""

import argparse
import hashlib
import json
import os
import re
import resource
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import audio_speech
from rapidfuzz.distance import Levenshtein

from callcode.serve import load
from callcode.serve.audio.speech_models import require_model
from callcode.serve.audio.transcriber import Transcriber, open_whisper
from callcode.serve.audio.whisper import Recognised
from callcode.training.recordings.transcript import Segment, Transcript, Word

SPEED_CALLS, SCRIPTS_A_SPEED_CALL = 4, 4
QUESTIONS = (
    "Okay. What's the address there, and the nearest cross street?",
    "And what's your name, and the phone number you're calling from?",
    "All right, I have officers on the way. Tell me what else you can see.",
)


class Script(NamedTuple):
    id: str
    accept: list[str]
    entered: str
    omitted: str | None
    turns: list[tuple[bool, str]]
    notes: str
    spanish: bool

    @property
    def text(self):
        return " ".join(text for _, text in self.turns)


def scripts():
    lines = Path(__file__).with_name("audio_calls.txt").read_text(encoding="utf-8").splitlines()
    for number, line in enumerate((line for line in lines if not line.startswith("#")), 1):
        accept, entered, omitted, speech, notes = line.split(" | ")
        turns = [(turn.startswith("T: "), re.sub("^(T|ES): ", "", turn)) for turn in speech.split(" / ")]
        omitted = None if omitted == "-" else omitted
        yield Script(f"{number:03}", accept.split(), entered, omitted, turns, notes, speech.startswith("ES:"))


class CachedWhisper:
    """Recognises each window once. `saved_seconds` is the CPU time that the cache has saved."""

    def __init__(self, cache):
        model = require_model()
        self.name, self.saved_seconds = model.folder_name, 0.0
        self._whisper = open_whisper(model)
        self._folder = cache / self.name
        self._folder.mkdir(parents=True, exist_ok=True)

    def __call__(self, samples):
        path = self._folder / f"{hashlib.sha256(samples.tobytes()).hexdigest()[:20]}.json"
        if path.exists():
            (words, *rest), seconds = json.loads(path.read_text())
            self.saved_seconds += seconds
            return Recognised([Word(*word) for word in words], *rest)
        started = time.process_time()
        recognised = self._whisper(samples)
        path.with_suffix(".draft").write_text(json.dumps([recognised, time.process_time() - started]))
        path.with_suffix(".draft").replace(path)
        return recognised


def transcribe_all(cache, chosen):
    """Transcripts of the calls by id, and of the recordings with no speech by name."""
    whisper = CachedWhisper(cache)
    transcriber, heard, noises, spent = Transcriber(whisper.name, whisper), {}, {}, 0.0
    for script in chosen:
        if not (path := cache / "calls" / f"{script.id}.wav").exists():
            audio_speech.record_call(path, script.turns, spanish=script.spanish)
        started = time.process_time()
        heard[script.id] = transcriber.transcribe(path)
        spent += time.process_time() - started
        print(f"{len(heard)} of {len(chosen)}", end="\r", file=sys.stderr)
    seconds = sum(one.seconds for one in heard.values())
    stereo = sum(one.channels == 2 for one in heard.values())
    print(f"{whisper.name}: {len(heard)} calls, {stereo} in stereo, {seconds / 60:.1f} minutes")
    print(f"CPU seconds for a second of audio: {(spent + whisper.saved_seconds) / seconds:.2f}")
    for kind in audio_speech.NOISES:
        for level in (0.003, 0.03, 0.15)[: 1 if kind == "silence" else None]:
            if not (path := cache / "noise" / f"{kind}-{level}.wav").exists():
                audio_speech.record_noise(path, kind, level)
            noises[path.stem] = transcriber.transcribe(path)
    return heard, noises


def share(outcomes):
    return f"{sum(outcomes)} of {len(outcomes)} ({sum(outcomes) / max(len(outcomes), 1):.1%})"


def word_errors(script, transcript):
    said, heard = (re.findall(r"[a-z0-9']+", text.lower()) for text in (script.text, transcript.text))
    return Levenshtein.distance(said, heard), len(said)


def as_transcript(script):
    """What a faultless recogniser would give."""
    turns = (Segment(1, tuple(Word(word, 0, 0) for word in text.split())) for _, text in script.turns)
    return Transcript(0, 1, "script", tuple(turns))


def report_codes(engine, chosen, heard, listing):
    from callcode.serve.audio.suggestions import suggest_from_transcript

    groups = defaultdict(list)
    for script in chosen:
        from_text, from_audio = engine.suggest(script.text), suggest_from_transcript(engine, heard[script.id])
        row = from_text.code in script.accept, from_audio.code in script.accept
        drawn = audio_speech.conditions(script.id)
        voice = "Spanish" if script.spanish else drawn["voice"].rpartition("/")[2]
        for group in ("all", voice, f"{drawn['db']} dB", f"{heard[script.id].channels} channel(s)"):
            groups[group].append(
                (*row, *((0, 0) if script.spanish else word_errors(script, heard[script.id])))
            )
        if listing and row[0] != row[1]:
            print(f"  {script.id} text {from_text.code}, audio {from_audio.code}: {heard[script.id].text}")
    for group, rows in sorted(groups.items()):
        text, audio, errors, words = zip(*rows, strict=True)
        wrong = f", word errors {sum(errors) / sum(words):.1%}" if sum(words) else ""
        print(f"Top-1, {group}: text {share(text)}, audio {share(audio)}{wrong}")
    for label, spanish in (("Spanish", True), ("English", False)):
        marked = [bool(heard[one.id].translated_from) for one in chosen if one.spanish == spanish]
        unclear = [heard[one.id].unclear for one in chosen if one.spanish == spanish]
        print(f"{label} calls marked as translated: {share(marked)}; as unclear: {share(unclear)}")


def report_omissions(engine, chosen, transcripts, source, listing):
    from callcode.training.review.omissions import find_omission

    found, false = defaultdict(list), []
    for script in chosen:
        transcript = transcripts[script.id]
        omission = find_omission(engine, script.notes, script.entered, transcript)
        topic = omission and omission.topic
        if script.omitted:
            for group in ("all", script.omitted):
                found[group].append(topic == script.omitted)
        else:
            false.append(bool(omission))
        if listing and topic != script.omitted:
            print(f"  {script.id} planted {script.omitted}, found {topic}: {transcript.text}")
    kinds = ", ".join(f"{group} {share(rows)}" for group, rows in sorted(found.items()))
    print(f"Omissions found from {source}: {kinds}. Findings on faithful notes: {share(false)}")


def accuracy(cache, every, listing):
    from callcode.serve.audio.suggestions import suggest_from_transcript

    chosen = list(scripts())[::every]
    heard, noises = transcribe_all(cache, chosen)
    engine = load("sacramento")
    report_codes(engine, chosen, heard, listing)
    report_omissions(engine, chosen, heard, "audio", listing)
    report_omissions(engine, chosen, {one.id: as_transcript(one) for one in chosen}, "the script", listing)
    coded = [bool(suggest_from_transcript(engine, one).code) for one in noises.values()]
    worded = {name: one.text for name, one in noises.items() if one.text}
    print(
        f"Recordings with no speech that got a code: {share(coded)}. Words heard in them: {worded or 'none'}"
    )


def speed(cache):
    """Each call joins several scripts with a call taker's questions. Half are in stereo."""
    english, folder = [script for script in scripts() if not script.spanish], cache / "speed"
    for number in range(SPEED_CALLS):
        if not (path := folder / f"long-{number}.wav").exists():
            first, *others = english[number::SPEED_CALLS][:SCRIPTS_A_SPEED_CALL]
            turns = list(first.turns)
            for question, script in zip(QUESTIONS, others, strict=True):
                turns += [(True, question), *script.turns[script.turns[0][0] :]]
            audio_speech.record_call(path, turns, stereo=number % 2 == 0, pauses=(0.4, 1.6))
    load("sacramento")  # so that building the starter model is not timed
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch) / "results.jsonl"
        command = ["-c", "from callcode.serve.cli import main; main()", "batch", folder, "--out", out]
        database = {"CALLCODE_DATABASE_URL": f"sqlite:///{scratch}/callcode.db"}
        started, before = time.perf_counter(), resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([sys.executable, *command, "--jobs", "2"], check=True, env=os.environ | database)
        wall, after = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
        seconds = sum(json.loads(line)["transcript"]["seconds"] for line in out.read_text().splitlines())
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print(f"{require_model().folder_name}: {seconds:.0f} s of audio in {wall:.0f} s, start-up included")
    print(f"An hour of audio takes {60 * wall / seconds:.1f} minutes on two cores")
    print(f"CPU seconds for a second of audio: {cpu / seconds:.2f}; peak memory {after.ru_maxrss // 1024} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("cache", type=Path)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="use only every Nth call")
    parser.add_argument("--list", action="store_true", help="print the calls that went wrong")
    parser.add_argument("--speed", action="store_true")
    arguments = parser.parse_args()
    if arguments.speed:
        speed(arguments.cache)
    else:
        accuracy(arguments.cache, arguments.every, arguments.list)
