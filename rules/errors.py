"""The one exception family. Messages name the cause and never quote a narrative."""


class CallcodeError(Exception):
    """Something the user can act on; shown without a traceback."""


class InputError(CallcodeError, ValueError):
    """A narrative, time, option or file cannot be used as given."""


class LimitError(InputError):
    """An input is over a stated limit."""


class NotFoundError(CallcodeError, LookupError):
    """An agency, code, call or model does not exist."""


class ProfileError(CallcodeError):
    """A profile is malformed."""


class ModelError(CallcodeError):
    """A model file is damaged or of an unknown format."""


class StorageError(CallcodeError):
    """The disk or the database cannot be read or written."""
