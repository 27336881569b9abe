import ast
import subprocess
import sys
import zipfile
from pathlib import Path
from shutil import copy, copytree, ignore_patterns

import pytest

ROOT = Path(__file__).parent.parent
LAYERS = ["rules", "model", "training", "serve"]


def imported_layers(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            continue
        yield from (name.split(".")[1] for name in names if name.startswith("callcode."))


def test_every_form_of_import_is_seen():
    source = "import callcode.serve\nfrom callcode import model\ndef f():\n from callcode.rules.x import y"
    assert set(imported_layers(source)) == {"serve", "model", "rules"}


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    files = list((ROOT / layer).rglob("*.py"))
    above = set(LAYERS[LAYERS.index(layer) + 1 :])
    assert files
    assert [file.name for file in files if above & set(imported_layers(file.read_text()))] == []


def test_help_loads_no_heavy_library():
    heavy = {"spacy", "numpy", "sqlalchemy", "fastapi"}
    script = f"import sys, callcode.serve.cli; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_the_wheel_holds_every_file_and_no_top_level_layer(tmp_path):
    for layer in LAYERS:
        copytree(ROOT / layer, tmp_path / layer, ignore=ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        copy(ROOT / name, tmp_path)
    expected = {
        f"callcode/{file.relative_to(tmp_path).as_posix()}"
        for layer in LAYERS
        for file in (tmp_path / layer).rglob("*")
        if file.is_file()
    }
    script = "from setuptools.build_meta import build_wheel; build_wheel('dist')"
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True, capture_output=True)
    names = zipfile.ZipFile(next(tmp_path.glob("dist/*.whl"))).namelist()
    assert {name for name in names if ".dist-info/" not in name} == expected
