"""Counts as they are written in messages."""


def counted(count: int, one: str, many: str = "") -> str:
    """Such as "1 call" or "1,200 calls". Give `many` where adding an s is wrong, as for "calls wait"."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"
