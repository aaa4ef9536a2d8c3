import json
import re
from pathlib import Path

import pytest

import verifier
from verifier.packs.catalog import load_catalog

KINDS = load_catalog().kind_names


@pytest.mark.parametrize("kind", [*KINDS, "shaft_key"])
def test_the_template_passes_as_it_stands_and_offers_every_field(cli, write, root, kind):
    packs = [] if kind in KINDS else [root / "samples" / "company-pack"]
    run = cli("init", kind, *(f"--pack={each}" for each in packs))
    assert (run.status, run.err) == (0, "")
    report = verifier.check(write("a.design.yaml", run.out), packs=packs)
    assert (report.status, report.errors, report.summary["warn"]) == ("pass", (), 0)
    assert set(re.findall(r"^ +(?:# )?(\w+):", run.out, re.MULTILINE)) >= set(
        report.catalog.kind(kind).fields
    )

    uncommented = re.sub(r"^( +)# ", r"\1", run.out, flags=re.MULTILINE)
    assert verifier.check(write("b.design.yaml", uncommented), packs=packs).summary == report.summary


def test_a_file_is_written_in_utf8_and_never_overwritten(cli, write):
    assert cli("init", "Half bearing", "-o", "designs/a.design.yaml").status == 0
    assert "µm" in Path("designs/a.design.yaml").read_text("utf-8")
    run = cli("init", "radial_bearing", "-o", write("mine.yaml", "my work"))
    assert (run.status, Path("mine.yaml").read_text()) == (2, "my work")
    assert "it exists" in run.err


def test_an_unknown_kind_gets_the_nearest_and_no_kind_gets_the_list(cli):
    assert "did you mean 'radial_bearing'?" in cli("init", "radial").err
    assert "half_bearing" in cli("init").err


def test_a_kind_without_an_example_gets_valid_values_and_a_notice_if_they_fail(cli, write):
    force = {"description": "Load.\nIn service.", "type": "number", "x-unit": "kN", "minimum": 5}
    fields = {
        "share": {"description": "Share.", "type": "number", "exclusiveMinimum": 0, "exclusiveMaximum": 1},
        "form": {"description": "Form.", "enum": ["no", "a: b"]},
        "load_cases": {"type": "array", "items": {"properties": {"force": force}, "required": ["force"]}},
    }
    write("house/pin.schema.json", json.dumps({"properties": fields, "required": list(fields)}))
    write("house/pin.rules", 'source acme\nfor pin\nrule r "Title"\n  clause "1"\n  shall share > 0.9\n')
    run = cli("init", "pin", "--pack", "house", "-o", "pin.yaml")
    report = verifier.check("pin.yaml", packs="house")
    assert (report.errors, report.parts[0].part.cases[0].values) == ((), {"force": 5000})
    assert "does not pass" in run.err
