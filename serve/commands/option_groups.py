"""Options that several commands take together, declared once."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any

from callcode.serve.commands import shared
from callcode.training.exports.options import ReadingOptions, reading_options

Command = Callable[..., None]


def option_group(name: str, build: Callable[..., object]) -> Callable[[Command], Command]:
    """A decorator that gives a command the options of `build`, in the place of its parameter `name`.

    The command is called with what `build` returns for them.
    """
    group = inspect.signature(build).parameters

    def decorate(command: Command) -> Command:
        @wraps(command)
        def with_group(**given: Any) -> None:
            built = build(**{option: given.pop(option) for option in group})
            command(**given, **{name: built})

        parameters = [
            parameter.replace(kind=parameter.KEYWORD_ONLY)
            for own in inspect.signature(command).parameters.values()
            for parameter in (group.values() if own.name == name else [own])
        ]
        # Typer reads both.
        vars(with_group)["__signature__"] = inspect.Signature(parameters)
        with_group.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return with_group

    return decorate


def _reading(
    column: shared.ColumnOption = None,
    encoding: shared.EncodingOption = None,
    day_first: shared.DayFirstOption = None,
    sheet: shared.SheetOption = None,
    header_row: shared.HeaderRowOption = None,
) -> ReadingOptions:
    return reading_options(column, encoding, day_first, sheet, header_row)


# For a command that ends with `*, options: ReadingOptions`.
reads_files = option_group("options", _reading)
