"""Whisper on one window of speech: the words in English, their times, and the language spoken."""

import zlib
from pathlib import Path
from typing import Any, NamedTuple

from callcode.serve.audio.decoding import SAMPLE_RATE, Samples
from callcode.training.recordings.transcript import Word

ENGLISH = "en"
# Accents and bad lines confuse the detector, so another language must be this many times likelier.
_OTHER_LANGUAGE_ODDS, _OTHER_LANGUAGE_CHANCE = 4.0, 0.5
# OpenAI's own cutoffs for a decoding that loops, and for one that was made up from no speech.
_LOOPING_COMPRESSION, _NO_SPEECH, _LEAST_LOG_PROBABILITY = 2.4, 0.6, -1.0
_TOKENS_A_SECOND, _MOST_TOKENS = 10, 224


class Recognised(NamedTuple):
    """Times count from the start of the window. `language` is Whisper's code, such as "es".

    `log_probability` is the mean over the tokens: the nearer to 0, the surer the model was.
    """

    words: list[Word]
    language: str
    log_probability: float = 0.0


class Whisper:
    """Each window is read alone, with no earlier text as a prompt, which would let a mistake repeat.

    faster-whisper's `transcribe` would encode a window a second time to name its language.
    """

    def __init__(self, folder: Path, *, beams: int, threads: int, workers: int) -> None:
        """`workers` windows can be read at once, from as many threads, each using `threads` cores."""
        from faster_whisper import WhisperModel

        self._beams = beams
        self._model = WhisperModel(
            str(folder), "cpu", compute_type="int8", cpu_threads=threads, num_workers=workers
        )

    def __call__(self, samples: Samples) -> Recognised:
        from faster_whisper.audio import pad_or_trim
        from faster_whisper.tokenizer import Tokenizer

        features = self._model.feature_extractor(samples)[:, :-1]
        encoded = self._model.encode(pad_or_trim(features))
        language = self._language(encoded)
        task = "transcribe" if language == ENGLISH else "translate"
        tokenizer = Tokenizer(self._model.hf_tokenizer, True, task, language)
        tokens, log_probability = self._decode(encoded, tokenizer, len(samples) / SAMPLE_RATE)
        if not tokens:
            return Recognised([], language)
        # Words are split at spaces, as English is, whatever language was spoken.
        tokenizer.language_code = ENGLISH
        (pieces,) = self._model.find_alignment(tokenizer, [tokens], encoded, features.shape[-1])
        return Recognised(_whole_words(pieces), language, log_probability)

    def _language(self, encoded: Any) -> str:
        chances = {token[2:-2]: chance for token, chance in self._model.model.detect_language(encoded)[0]}
        best: str = max(chances, key=chances.__getitem__)
        least = max(_OTHER_LANGUAGE_CHANCE, _OTHER_LANGUAGE_ODDS * chances[ENGLISH])
        return best if chances[best] >= least else ENGLISH

    def _decode(self, encoded: Any, tokenizer: Any, seconds: float) -> tuple[list[int], float]:
        """The tokens, or none for no speech, and their score. A loop is decoded again without repeats."""
        prompt = [*tokenizer.sot_sequence, tokenizer.no_timestamps]
        most = min(round(_TOKENS_A_SECOND * seconds) + 16, _MOST_TOKENS)
        for repeat_size in (0, 4):
            (result,) = self._model.model.generate(
                encoded,
                [prompt],
                beam_size=self._beams,
                max_length=2 * most,  # CTranslate2 generates half of this at most
                no_repeat_ngram_size=repeat_size,
                return_scores=True,
                return_no_speech_prob=True,
            )
            tokens = [token for token in result.sequences_ids[0] if token < tokenizer.eot]
            text = tokenizer.decode(tokens).encode()
            if len(text) <= _LOOPING_COMPRESSION * len(zlib.compress(text)):
                break
        made_up = result.no_speech_prob > _NO_SPEECH and result.scores[0] < _LEAST_LOG_PROBABILITY
        return [] if made_up else tokens, float(result.scores[0])


def _whole_words(pieces: list[dict[str, Any]]) -> list[Word]:
    """Join the aligner's pieces into words. Punctuation is aligned to the pause after it, so has no time."""
    words: list[Word] = []
    for piece in pieces:
        text, end = piece["word"], float(piece["end"])
        if words and not text[:1].isspace():
            last = words[-1]
            words[-1] = Word(last.text + text, last.start, end if any(map(str.isalnum, text)) else last.end)
        elif text.strip():
            words.append(Word(text.strip(), float(piece["start"]), end))
    return words
