"""The sample of a company's own pack."""

import shutil

import pytest

import verifier


@pytest.fixture
def pack(root):
    return root / "samples" / "company-pack"


def test_its_examples_hold_and_try_both_sides_of_each_rule(cli, pack):
    run = cli("test", pack)
    assert (run.status, run.out) == (0, "14 examples of 3 rules: 14 pass, 0 fail\n")


def test_house_rules_and_a_new_kind_run_beside_the_built_in_ones(pack):
    report = verifier.check(pack, packs=pack)
    verdicts = {(part.id, each.rule): each.verdict for part in report.parts for each in part.results}
    assert report.errors == report.notices == ()
    assert verdicts["screw-thrust", "skf-thrust.load-ratio"] == "pass"
    assert verdicts["screw-thrust", "acme.axial-reserve"] == "fail"
    assert verdicts["tail-end", "acme.stock-bearing"] == "warn"
    assert verdicts["drive-key", "acme.key-pressure"] == "pass"


@pytest.mark.parametrize(
    ("name", "right", "wrong", "says"),
    [
        ("shaft_key.schema.json", '"minimum"', '"minimun"', "did you mean 'minimum'?"),
        ("shaft_key.schema.json", '"x-unit"', '"unit"', "did you mean 'x-unit'?"),
        ("shaft_key.schema.json", '"length"]', '"lenght"]', "did you mean 'length'?"),
        ("source.yaml", "id: acme", "id: ACME", "lower case"),
        ("pressures.csv", "limit", "limt", "did you mean 'limit'?"),
    ],
)
def test_a_slip_in_its_data_is_an_error_at_that_line(cli, pack, tmp_path, name, right, wrong, says):
    file = shutil.copytree(pack, tmp_path / "pack") / name
    text = file.read_text("utf-8")
    file.write_text(text.replace(right, wrong), "utf-8")
    line = text[: text.index(right)].count("\n") + 1
    error = cli("test", file.parent).err
    assert error.startswith(f"{file}:{line}")
    assert says in error


def test_its_folder_is_harmless_without_the_pack(pack):
    assert verifier.check(pack).exit_code == 0
