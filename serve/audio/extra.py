"""Whether the libraries for recordings are installed."""

from importlib.util import find_spec

from callcode.rules.errors import ModelError


def require_extra() -> None:
    if not all(map(find_spec, ("av", "ctranslate2", "faster_whisper"))):
        raise ModelError(
            "Recordings need the audio extra. In the checkout run `pip install '.[audio]'`, "
            "then `callcode setup --audio`."
        )
