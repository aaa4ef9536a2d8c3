import subprocess
import sys

import pytest

from verifier.packs.catalog import load_catalog
from verifier.review.suggestions.alternatives import alternatives_for

FIXED_IDS = """
iso15.boundary-dimensions iso15.chamfer iso12129.clearance iso3548.scope iso3548.housing-grade
iso3548.wall-tolerance iso3548.width-tolerance iso3548.free-spread iso3548.free-spread-range
iso3548.test-force
skf-thrust.load-ratio skf-thrust.minimum-load skf-thrust.static-safety skf-thrust.life skf-thrust.misalignment
skf-thrust.limiting-speed skf-thrust.temperature iso281.life iso76.static-safety"""


def test_it_loads_as_a_company_s_pack_must_and_agrees_with_its_ledgers():
    catalog = load_catalog()
    catalog.check()
    assert set(FIXED_IDS.split()) <= catalog.outlines.keys()
    assert all(catalog.sources[rule.file.source].ledger for rule in catalog.outlines.values())
    assert all(list(alternatives_for(kind, catalog)) for kind in catalog.kind_names)


def test_every_example_holds_and_every_rule_is_seen_on_both_sides(cli):
    run = cli("test")
    assert (run.status, run.err) == (0, ""), run.out
    assert "never seen" not in run.out


def test_a_wrong_example_and_a_one_sided_rule_are_reported(cli, write):
    write(
        "acme/a.rules",
        'source acme\nfor radial_bearing\nrule narrow "N"\n  clause "1"\n  shall width <= 20 mm',
    )
    examples = """
        part: {kind: radial_bearing, designation: 6205}
        rules:
          acme.narrow:
            - {given: {width: 20}, expect: pass}
            - {given: {width: 19}, expect: fail}
        """
    write("acme/a.examples.yaml", examples)
    run = cli("test", "acme")
    assert run.status == 1
    assert "a.examples.yaml:5:7  FAIL  acme.narrow: expected fail, but got pass" in run.out
    assert "acme.narrow is never seen to be broken" in run.out


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{clause: '1', informative: Nothing.}", "no ledger entry for '1' lists acme.narrow"),
        ("{clause: '1', rules: [narrow, wide]}", "no known rule 'acme.wide'"),
    ],
)
def test_a_ledger_that_disagrees_with_the_rules_is_refused(cli, write, entry, words):
    write(
        "acme/a.rules",
        'source acme\nfor radial_bearing\nrule narrow "N"\n  clause "1"\n  shall width <= 20 mm',
    )
    write("acme/source.yaml", f"id: acme\ntitle: ACME\nledger: [{entry}]")
    run = cli("coverage", "--pack", "acme")
    assert (run.status, words in run.err) == (2, True)


def test_rules_lists_and_explains_and_coverage_accounts(cli):
    listing, ledgers = cli("rules").out, cli("coverage").out
    assert all(rule in listing and rule in ledgers for rule in load_catalog().outlines)
    assert "shall Fr <= 0.55 * Fa" in cli("rules", "skf-thrust.load-ratio").out
    assert "did you mean 'iso15.chamfer'?" in cli("rules", "iso15.champher").err


def test_the_reference_pages_are_current(root):
    run = subprocess.run(
        [sys.executable, root / "scripts/write_reference.py", "--check"], capture_output=True, text=True
    )
    assert run.returncode == 0, run.stdout + run.stderr
