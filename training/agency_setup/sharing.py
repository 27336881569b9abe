"""Keeps this machine's profile files and the database's versions of them the same.

The machine notes the hash of each profile as it last agreed with the database. Comparing the file and the
database's current version with that shows which of them has changed since.
"""

import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

import orjson
from filelock import FileLock, Timeout

from callcode.rules.errors import ProfileError, StorageError
from callcode.rules.profiles.decoding import decode
from callcode.rules.profiles.loading import NAME
from callcode.training.agency_setup.line_merge import merge_lines
from callcode.training.agency_setup.profile_files import (
    check_loads,
    keep_copy,
    own_profile_bytes,
    own_profile_names,
    profile_path,
)
from callcode.training.home import atomic_write, home
from callcode.training.store.errors import ConflictError
from callcode.training.store.profiles import ProfileVersion, digest

if TYPE_CHECKING:
    from callcode.training.store.store import Store

_AGREED = "profiles-shared.json"
_LOCK_WAIT_SECONDS = 60
_MOST_TRIES = 20
_BUSY = "Others keep changing this profile. Try again."


@contextmanager
def _locked() -> Iterator[None]:
    """One thread or process of this machine at a time."""
    lock = FileLock(home() / "profiles.lock", _LOCK_WAIT_SECONDS, mode=0o600)
    try:
        lock.acquire()
    except Timeout:
        raise ConflictError(_BUSY) from None
    except OSError as error:
        raise StorageError(f"Cannot write in {home()}: {error.strerror}.") from error
    try:
        if not (home() / "profiles").is_dir():
            # A machine that has lost the whole folder has not removed every agency.
            with suppress(OSError):
                (home() / _AGREED).unlink()
        yield
    finally:
        lock.release()


def _agreed() -> dict[str, str | None]:
    """Without this note no file counts as deleted, and no edit can be joined to another."""
    with suppress(OSError, orjson.JSONDecodeError):
        if isinstance(noted := orjson.loads((home() / _AGREED).read_bytes()), dict):
            return noted
    return {}


def _note_agreed(agency: str, content: bytes | None) -> None:
    noted = _agreed()
    if noted.get(agency) != digest(content):
        with atomic_write(home() / _AGREED) as file:
            file.write(orjson.dumps(noted | {agency: digest(content)}))


def _write_file(agency: str, content: bytes | None, seen: bytes | None) -> bool:
    """Put `content` in place of `seen`. False if someone has saved the file meanwhile."""
    if own_profile_bytes(agency) != seen:
        return False
    if content is not None and content != seen:
        with atomic_write(profile_path(agency)) as file:
            file.write(content)
    elif content is None and seen is not None:
        keep_copy(agency, seen)
        try:
            profile_path(agency).unlink()
        except OSError as error:
            raise StorageError(f"Cannot remove {profile_path(agency)}: {error.strerror}.") from error
    return True


def _joined(agency: str, original: bytes | None, own: bytes, shared: bytes) -> bytes | None:
    """Both edits in one profile, if they do not clash and the result loads."""
    if original is not None and (text := merge_lines(decode(original), decode(own), decode(shared))):
        with suppress(ProfileError):
            check_loads(agency, text.encode())
            return text.encode()
    return None


def _share_once(agency: str, store: "Store", current: ProfileVersion | None) -> bool:
    """False if the file or the database changed meanwhile. Raises ProfileError for an edit that is broken."""
    versions, who = store.profiles, f"the file on {socket.gethostname()}"
    own, shared = own_profile_bytes(agency), versions.content(agency, current.sha256) if current else None
    # A database that is new to this machine, or was restored, may not have the agreed version.
    original = versions.content(agency, _agreed().get(agency))
    if own is None:
        is_edited = original is not None and original == shared
    elif original is None:
        # An old copy of the folder is no edit, but putting a removed profile back is.
        is_edited = shared is None or versions.content(agency, digest(own)) is None
    else:
        is_edited = own != original
    wanted = shared
    if is_edited and own != shared:
        wanted = own
        if own is not None:
            check_loads(agency, own)
            if shared not in (None, original):
                wanted = _joined(agency, original, own, shared or b"")
            if wanted is None:
                keep_copy(agency, own)
                versions.set_aside(agency, own, who)
                store.audit.record(who, "edit_profile", agency=agency, outcome="set aside")
                wanted = shared
        elif shared is not None:
            keep_copy(agency, shared)
        if wanted != shared:
            if not versions.publish(agency, wanted, who, after=current):
                return False
            if current:  # sharing a file for the first time, as after an upgrade, is no one's edit
                store.audit.record(who, "remove_profile" if wanted is None else "edit_profile", agency=agency)
    # A file saved again meanwhile is an edit of what was published from it.
    is_written = _write_file(agency, wanted, own)
    if is_written or wanted == own:
        _note_agreed(agency, wanted)
    return is_written


def _share(agency: str, store: "Store") -> None:
    for _ in range(_MOST_TRIES):
        if _share_once(agency, store, store.profiles.current().get(agency)):
            return
    raise ConflictError(_BUSY)


def share_profiles(store: "Store") -> dict[str, str]:
    """Publish this machine's edits and fetch those of others.

    Returns, by agency, why the file of a shared profile still differs from the database's version.
    """
    current, agreed = store.profiles.current(), _agreed()
    problems, differing = {}, []
    for agency in sorted(own_profile_names() | set(filter(NAME.fullmatch, current))):
        try:
            own = digest(own_profile_bytes(agency))
        except StorageError as error:
            problems[agency] = str(error)
            continue
        if not own == agreed.get(agency) == (current[agency].sha256 if agency in current else None):
            differing.append((own != agreed.get(agency), agency))
    # Fetching comes first, since an edit may extend a profile that is not here yet.
    for _, agency in sorted(differing):
        try:
            with _locked():
                _share(agency, store)
        except ProfileError as error:
            problems[agency] = f"An edit of {agency}.yaml does not load, so it is not shared. {error}"
        except (ConflictError, StorageError) as error:
            problems[agency] = f"{agency}.yaml is not up to date. {error}"
    return {agency: why for agency, why in problems.items() if agency in current and current[agency].sha256}


def change_profile(
    agency: str, store: "Store | None", who: str, change: Callable[[], str | None], *, replaces: bool = False
) -> None:
    """Save the text that `change` makes from the agency's file, if it loads. None changes nothing.

    If another machine gets there first, `change` is called again on that machine's version. A hand edit that
    does not load stops any change but one that `replaces` the file. With no store, only the file changes.
    """
    with _locked():
        for _ in range(_MOST_TRIES):
            current = store.profiles.current().get(agency) if store else None
            try:
                if store and not _share_once(agency, store, current):
                    continue
            except ProfileError as error:
                if not replaces:
                    raise ConflictError(
                        f"An edit of {agency}.yaml does not load, and must be mended first. {error}"
                    ) from None
            if store and store.profiles.current().get(agency) != current:
                continue
            seen = own_profile_bytes(agency)
            if (text := change()) is None or (content := text.encode()) == seen:
                return
            check_loads(agency, content)
            if own_profile_bytes(agency) != seen:
                continue
            if store and not store.profiles.publish(agency, content, who, after=current):
                continue
            if _write_file(agency, content, seen) and store:
                _note_agreed(agency, content)
            return
    raise ConflictError(_BUSY)
