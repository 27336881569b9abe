"""The `callcode` command."""

import sys

import typer

from callcode.rules.errors import CallcodeError
from callcode.serve.commands import (
    agency,
    codes,
    corrections,
    imports,
    learn,
    preview,
    report,
    review,
    server,
    setup,
    stored,
    suggest,
)
from callcode.serve.commands.streams import escape_unprintable_output

# The server shares profiles by itself, and the rest read none.
_WITHOUT_PROFILES = ("serve", "setup", "audit")

app = typer.Typer(
    help="Suggest an incident type code and priority from the narrative of a police call.",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables would print narratives.
    pretty_exceptions_enable=False,
)
app.command()(setup.setup)
app.add_typer(agency.agency, name="agency")
app.command()(suggest.suggest)
app.command()(suggest.batch)
app.command()(preview.preview)
app.command()(learn.train)
app.command()(learn.evaluate)
app.command()(review.review)
app.command()(report.report)
app.command()(stored.correct)
app.add_typer(corrections.corrections, name="corrections")
app.add_typer(imports.imports, name="imports")
app.command()(learn.retrain)
app.add_typer(stored.models, name="models")
app.command()(stored.purge)
app.command()(codes.codes)
app.command()(codes.translate)
app.command()(server.serve)
app.add_typer(server.keys, name="keys")
app.command()(server.audit)


@app.callback()
def share_profiles_first(context: typer.Context) -> None:
    if context.invoked_subcommand not in _WITHOUT_PROFILES and "--help" not in sys.argv:
        agency.catch_up_on_profiles()


def main() -> None:
    escape_unprintable_output()
    try:
        # On Windows, Typer would expand *, ~ and %NAME% in a narrative as it does in a file name.
        app(windows_expand_args=sys.argv[1:2] != ["suggest"])
    except CallcodeError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(1)
