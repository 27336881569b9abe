"""`callcode setup`."""

from pathlib import Path
from typing import Annotated

import typer

from callcode.rules.errors import InputError
from callcode.serve.commands import shared


def setup(
    audio: Annotated[
        bool, typer.Option("--audio", help="Also set up the speech model, for recordings.")
    ] = False,
    export: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Also copy the pretrained models here, for a closed network."),
    ] = None,
    source: Annotated[
        Path | None,
        typer.Option("--from", metavar="DIR", help="Take them from this folder, and use no network."),
    ] = None,
) -> None:
    """Fetch the pretrained models and build the starter model. The first start does the same."""
    if export and source:
        raise InputError("Give --export on the machine with a network, and --from on the one without.")
    from callcode.training.starter.build import load_starter
    from callcode.training.starter.encoder.base_model import BASE, export_files, import_files
    from callcode.training.starter.encoder.setup import fetch_base, is_switched_off

    if audio:
        from callcode.serve.audio.speech_models import chosen_model, set_up

        set_up(model := chosen_model(), source=source, export=export)
        shared.note(f"Ready for recordings: {model.folder_name}.")
    if source:
        import_files(BASE, source)
    if export:
        export_files(fetch_base(again=True), export / BASE.folder_name)
        command = f"callcode setup {'--audio ' * audio}--from"
        shared.note(f"Carry {export} to the other machine, and run `{command}` with it there.")
    elif not is_switched_off():
        fetch_base(again=True)
    shared.note(f"Ready: {load_starter()[1]}.")
