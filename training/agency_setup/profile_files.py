"""The files of the agencies' own profiles on this machine."""

import tempfile
from datetime import datetime
from pathlib import Path

from callcode.rules.errors import ProfileError, StorageError
from callcode.rules.profiles.decoding import decode
from callcode.rules.profiles.loading import APCO, MAX_BYTES, NAME, load_profile_file
from callcode.training.home import atomic_write, home


def profile_path(agency: str) -> Path:
    """`agency` must be a checked name."""
    return home() / "profiles" / f"{agency}.yaml"


def own_profile_names() -> set[str]:
    return {file.stem for file in home().glob("profiles/*.yaml") if NAME.fullmatch(file.stem)} - {APCO}


def own_profile_bytes(agency: str) -> bytes | None:
    """None for a built-in agency, and for one that has no profile. A file too long to load is cut."""
    try:
        with profile_path(agency).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        return None
    except OSError as error:
        raise StorageError(f"Cannot read {profile_path(agency)}: {error.strerror}.") from error


def own_profile_text(agency: str) -> str | None:
    content = own_profile_bytes(agency)
    try:
        return None if content is None else decode(content)
    except UnicodeError:
        raise ProfileError(f"{agency}.yaml is not plain text. Save it as UTF-8.") from None


def check_loads(agency: str, content: bytes) -> None:
    """Raises ProfileError unless this would load as the agency's profile."""
    with tempfile.TemporaryDirectory() as folder:
        trial = Path(folder, "profiles", profile_path(agency).name)
        trial.parent.mkdir()
        trial.write_bytes(content)
        # Beside the others, any of which it may extend, and without its own earlier version.
        for other in own_profile_names() - {agency}:
            trial.with_stem(other).write_bytes(own_profile_bytes(other) or b"")
        load_profile_file(trial, Path(folder))


def keep_copy(agency: str, content: bytes) -> Path:
    """Write a profile where it does not serve. Returns the copy."""
    copy = home() / "profiles" / "replaced" / f"{agency}-{datetime.now():%Y%m%d-%H%M%S-%f}.yaml"
    with atomic_write(copy) as file:
        file.write(content)
    return copy
