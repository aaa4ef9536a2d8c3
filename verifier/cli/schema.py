"""`verifier schema`"""

import json
import sys
from pathlib import Path

import click

from verifier.authoring.design_schema import design_schema
from verifier.cli.options import PATH, pack_option
from verifier.cli.outputs import protect
from verifier.files.atomic import replacing
from verifier.packs.catalog import load_catalog
from verifier.packs.folders import SCHEMA_SUFFIX
from verifier.problems import refusal


@click.command("schema")
@click.option("-o", "--output", "file", type=PATH, metavar="FILE", help="Write the schema here.")
@pack_option
def command(file: Path | None, packs: tuple[Path, ...]) -> int:
    """Print the JSON Schema of design files, for completion in an editor."""
    catalog = load_catalog(packs)
    content = json.dumps(design_schema(catalog), indent=1).encode() + b"\n"
    if file is None or str(file) == "-":
        sys.stdout.buffer.write(content)
        return 0
    in_a_pack = any(file.resolve().is_relative_to(pack.resolve()) for pack in packs)
    if in_a_pack and file.name.lower().endswith(SCHEMA_SUFFIX):
        raise refusal(f"in a pack, a *{SCHEMA_SUFFIX} file is a kind of part; choose another name", str(file))
    protect([file], (path for kind in catalog.kind_names for path in catalog.kind(kind).files))
    with replacing(file) as stream:
        stream.write(content)
    return 0
