"""The editor's schema, tried with check-jsonschema, whose parser reads YAML 1.2."""

import json
import subprocess
import sys

import jsonschema
import pytest

import verifier

RADIAL = "kind: radial_bearing\ndesignation: 608\n"
THRUST = "kind: spherical_roller_thrust_bearing\ndesignation: 29332 E\n"
WAIVER = (
    "{rule: iso15.chamfer, reason: 12, approved_by: Lead engineer, expires: 2099-01-31, value: {width: 7}}"
)
SIZES = [
    "Ø50H7",
    "⌀ 50 H7",
    "50 h6",
    "50e8",
    "50 +0.025/0",
    "25 -0.007/-0.020",
    "25 ±0.1",
    "25 +/-0.1",
    "25 0/−0,02",
]
VALID = [
    *(f"{RADIAL}id: {typed}" for typed in ("0510210600", "1E6", "NO", "true", "2026-01-01")),
    *(
        f"{RADIAL}bore: {typed}"
        for typed in ("8", "0,55 mm", "1/2 in", '1 1/8"', "½ in", "12 μm", "８", "~", "")
    ),
    *(
        f"{THRUST}load_cases: [{{axial_load: {typed}}}]"
        for typed in ("1e3 N", "1.5e3 N", "500 lbf", "120 kgf", "0")
    ),
    *(
        f"{THRUST}load_cases: [{{name: 1, speed: {typed}}}]"
        for typed in ("1500", "1 500 r/min", "1500 min⁻¹")
    ),
    *(f"{THRUST}explorer: {typed}" for typed in ("true", "No", "yes", "ON", "1", "0")),
    *(f"kind: iso286_fit\nbore: 50 H7\nshaft: {typed}" for typed in SIZES),
    "kind: iso286_fit\nbore: {min: 50, max: 50.025 mm}\nshaft: {nominal: 50, upper: -0.009, lower: -0.025}",
    "kind: plain_bearing_fit\nbore: 200 H7\nshaft: 200 PSI 1,12\nrelative_clearance: 1,12 ‰",
    f"{RADIAL}dimension_series: 02\nnotes: 1:12\nmeta: {{any: [thing]}}",
    f"{RADIAL}notes: [one, two]\nload_cases:\nwaivers: [{WAIVER}]",
    f"{RADIAL}waivers: {WAIVER}",
    f"{THRUST}guide_edition: 2018\ndimension_series: 293\nlubrication: Oil bath\ngrease: lgep 2",
    f"{THRUST}operating_temperature: 160 °F\nmisalignment: 3 mrad",
    "kind: Radial bearing\nbore: 8\noutside_diameter: 22\nwidth: 7",
    "- &base {kind: radial_bearing, designation: 608}\n- {<<: *base, id: 2}",
    "format: 1\n$schema: design.json\ntitle: 2026\nnotes: x\nmeta: {}\n"
    "parts: [{kind: radial_bearing, designation: 608}]",
]
INVALID = [
    f"{RADIAL}widht: 7",
    f"{RADIAL}width: -7",
    f"{RADIAL}width: wide",
    f"{RADIAL}new_size: maybe",
    f"{RADIAL}running_conditions: shok",
    f"{RADIAL}load_cases: [{{sped: 300}}]",
    f"{RADIAL}load_cases: [{{axial_load: 120}}]",
    f"{RADIAL}waivers: [{{rule: iso15.chamfer, reason: x, aproved_by: y}}]",
    "kind: radial_baering\ndesignation: 608",
    "kind: radial_bearing\nbore: 8",
    "knid: radial_bearing\ndesignation: 608",
    "kind: iso286_fit\nbore: 50 H7\nshaft: {mni: 49, max: 50}",
    "titel: x\nparts: [{kind: radial_bearing, designation: 608}]",
    "parts: [{kind: radial_bearing, designation: 608, wall_thickness: 2}]",
    "- {designation: 608}",
]


def refused_by_the_schema(schema, paths):
    pytest.importorskip("check_jsonschema")
    command = [sys.executable, "-m", "check_jsonschema", "-o", "json", "--schemafile", schema, *paths]
    answer = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    return {each["filename"] for each in (*answer["errors"], *answer.get("parse_errors", ()))}


def test_the_committed_schema_is_current(cli, root, write):
    committed = json.loads((root / "schemas" / "design.json").read_bytes())
    assert json.loads(cli("schema").out) == committed, "run: verifier schema -o schemas/design.json"


def test_it_is_a_valid_schema_that_refers_only_to_itself_and_describes_units(cli, write):
    text = cli("schema").out
    schema = json.loads(text)
    jsonschema.Draft7Validator.check_schema(schema)
    jsonschema.Draft202012Validator.check_schema(schema)
    assert text.count('"$ref"') == text.count('"$ref": "#/')
    assert "[d; mm]" in schema["definitions"]["kind-radial_bearing"]["properties"]["bore"]["description"]


def test_the_schema_and_the_reader_agree(cli, write):
    designs = {str(write(f"{number}.yaml", text)): text for number, text in enumerate([*VALID, *INVALID])}
    cli("schema", "-o", "design.json")
    by_the_reader = {error.file for error in verifier.check(list(designs)).errors}
    assert {designs[name] for name in by_the_reader} == set(INVALID)
    assert {designs[name] for name in refused_by_the_schema("design.json", designs)} == set(INVALID)


def test_it_accepts_the_samples_and_a_company_s_kind(cli, root, write):
    pack = root / "samples" / "company-pack"
    cli("schema", "--pack", pack, "-o", "design.json")
    designs = [*(root / "samples").rglob("*.design.yaml"), pack / "drive-key.yaml"]
    assert refused_by_the_schema("design.json", designs) == set()


def test_it_accepts_a_merge_key_that_the_parser_left_as_a_key(cli, write):
    base = {"kind": "radial_bearing", "designation": 608}
    design = [base, {"<<": base, "id": 2}, {"<<": base, "kind": "radial_bearing"}]
    jsonschema.validate(design, json.loads(cli("schema").out))


def test_it_is_not_written_where_it_would_become_a_kind(cli, write):
    write("house/h.rules", "source acme\n")
    assert cli("schema", "--pack", "house", "-o", "house/design.schema.json").status == 2
