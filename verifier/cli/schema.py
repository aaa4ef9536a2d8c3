"""`verifier schema`"""

import json
from pathlib import Path

import click

from verifier.authoring.design_schema import design_schema
from verifier.cli import console
from verifier.cli.options import PATH, configuration_choice, pack_option
from verifier.cli.outputs import files_of_packs, protect
from verifier.files.atomic import replacing
from verifier.files.confinement import is_within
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
        with console.binary_output() as stream:
            stream.write(content)
        return 0
    in_a_pack = any(is_within(file, pack) for pack in packs)
    if in_a_pack and file.name.lower().endswith(SCHEMA_SUFFIX):
        raise refusal(f"in a pack, a *{SCHEMA_SUFFIX} file is a kind of part; choose another name", str(file))
    protect([file], [*configuration_choice().files(), *files_of_packs(catalog)])
    with replacing(file) as stream:
        stream.write(content)
    return 0
