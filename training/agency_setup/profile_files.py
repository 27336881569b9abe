"""Reads and saves an agency's own profile."""

import tempfile
from datetime import datetime
from pathlib import Path

from callcode.rules.errors import ProfileError, StorageError
from callcode.rules.profiles.decoding import decode
from callcode.rules.profiles.loading import load_profile_file
from callcode.training.home import atomic_write, home


def profile_path(agency: str) -> Path:
    """`agency` must be a checked name."""
    return home() / "profiles" / f"{agency}.yaml"


def own_profile_text(agency: str) -> str | None:
    """None for a built-in agency, and for one that has no profile."""
    try:
        return decode(profile_path(agency).read_bytes())
    except FileNotFoundError:
        return None
    except UnicodeError:
        raise ProfileError(f"{agency}.yaml is not plain text. Save it as UTF-8.") from None
    except OSError as error:
        raise StorageError(f"Cannot read {profile_path(agency)}: {error.strerror}.") from error


def save_profile(agency: str, text: str) -> None:
    """Raises ProfileError, and changes nothing, unless the text loads."""
    with tempfile.TemporaryDirectory() as folder:
        trial = Path(folder, profile_path(agency).name)
        trial.write_text(text, encoding="utf-8")
        load_profile_file(trial, home())
    with atomic_write(profile_path(agency)) as file:
        file.write(text.encode())


def keep_copy(agency: str) -> Path:
    """Copy the profile to where it no longer serves. Returns the copy."""
    copy = home() / "profiles" / "replaced" / f"{agency}-{datetime.now():%Y%m%d-%H%M%S-%f}.yaml"
    with atomic_write(copy) as file:
        file.write(profile_path(agency).read_bytes())
    return copy
