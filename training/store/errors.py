from callcode.rules.errors import CallcodeError


class ConflictError(CallcodeError):
    """Someone else got there first: a model was promoted, a job is running or a name is taken."""


class ForbiddenError(CallcodeError):
    """The caller's key may not do this."""
