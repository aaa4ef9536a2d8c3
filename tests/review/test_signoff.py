import json
from hashlib import sha256
from pathlib import Path

import pytest

DESIGN = (
    "id: idler\nkind: radial_bearing\ndesignation: 6205\n"
    + "bore: 25\noutside_diameter: 52\nwidth: 15\nmin_chamfer: 1\n"
)
RULES = """
    source acme
    for radial_bearing
    rule narrow "Narrow"
      clause "1"
      shall width <= 20 mm
    manual look "Looked at"
      clause "2"
    """
WAIVER = "waivers: [{rule: iso15.chamfer, reason: Supplier's data, "
WAIVER += "approved_by: Lead engineer, expires: 2999-01-01}]\n"


@pytest.fixture
def sign(cli, write):
    write("acme/acme.rules", RULES)

    def signed(design=DESIGN, *more):
        write("d.yaml", design)
        return cli(
            "signoff",
            "d.yaml",
            "--reviewer",
            "Lead engineer",
            "-o",
            "records/r.json",
            "--pack",
            "acme",
            *more,
        )

    return signed


def record():
    return json.loads(Path("records/r.json").read_text(encoding="utf-8"))


def test_the_record_holds_reviewer_verdicts_and_hashes(sign):
    assert sign().status == 0
    signed = record()
    assert (signed["format"], signed["reviewer"]) == (1, "Lead engineer")
    assert signed["sha256"]["inputs"] == {"../d.yaml": sha256(DESIGN.encode()).hexdigest()}
    assert {"builtin:rules/iso15/boundary.rules", "../acme/acme.rules"} <= signed["sha256"]["rules"].keys()
    assert {"builtin:standards/iso15/sizes.csv", "builtin:standards/designations/series.csv"} <= signed[
        "sha256"
    ]["tables"].keys()
    assert "builtin:schemas/radial_bearing.schema.json" in signed["sha256"]["schemas"]
    assert {"rule": "acme.narrow", "case": None, "verdict": "pass", "margin": "5 mm"} in signed["parts"][0][
        "results"
    ]


@pytest.mark.parametrize(
    ("flags", "state"),
    [
        ((), "open"),
        (("--confirm", "acme.look"), "confirmed"),
        (("--confirm", "idler:acme.look"), "confirmed"),
    ],
)
def test_manual_items_are_open_until_confirmed(sign, flags, state):
    sign(DESIGN, *flags)
    assert {"rule": "acme.look", "title": "Looked at", "state": state} in record()["parts"][0]["manual"]


@pytest.mark.parametrize(
    ("design", "flags", "status"),
    [
        (DESIGN.replace("width: 15", "width: 16"), (), 1),
        (DESIGN.replace("min_chamfer: 1\n", ""), (), 1),
        (DESIGN + "---\nkind: nothing\n", (), 2),
        (DESIGN, ("--confirm", "acme.lok"), 2),
    ],
)
def test_a_refusal_writes_nothing(sign, design, flags, status):
    assert sign(design, *flags).status == status
    assert not Path("records").exists()


def test_a_waiver_lets_it_be_signed_and_is_recorded(sign):
    assert sign(DESIGN.replace("min_chamfer: 1\n", WAIVER)).status == 0
    (waived,) = (each for each in record()["parts"][0]["results"] if each["verdict"] == "waived")
    assert waived["waiver"]["reason"] == "Supplier's data"


def test_it_holds_after_new_line_endings_and_a_move(
    sign, cli, write, tmp_path, tmp_path_factory, monkeypatch
):
    sign(DESIGN, "--ignore", "iso15.chamfer")
    for path in (Path("d.yaml"), Path("acme/acme.rules"), Path("records/r.json")):
        write(path, path.read_bytes().replace(b"\n", b"\r\n"))
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    monkeypatch.chdir(elsewhere)
    tmp_path.rename(elsewhere / "moved")
    assert cli("signoff", "--verify", "moved/records/r.json").status == 0


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        (
            "d.yaml",
            "width: 15",
            "width: 16",
            ["idler: pass → fail", "width: 15 mm → 16 mm", "iso15.boundary-dimensions: pass → fail"],
        ),
        ("d.yaml", "min_chamfer: 1", "min_chamfer: 1.1", ["d.yaml has changed"]),
        ("d.yaml", "id: idler", "id: other", ["idler: removed", "other: added"]),
        ("d.yaml", "width", "widht", ["not everything could be read"]),
        ("acme/acme.rules", "20 mm", "21 mm", ["acme.rules has changed"]),
        ("acme/acme.rules", "20 mm", "10 mm", ["acme.narrow: pass → fail"]),
        ("acme/acme.rules", "20 mm", "20 kN", ["cannot be loaded"]),
        ("records/r.json", "Lead engineer", "Chief engineer", ["has been edited"]),
    ],
)
def test_a_change_is_named(sign, cli, write, file, old, new, words):
    sign()
    write(file, Path(file).read_text(encoding="utf-8").replace(old, new))
    run = cli("signoff", "--verify", "records/r.json")
    assert run.status == 1
    assert [each for each in words if each not in run.out] == []


def test_it_lapses_with_its_waiver(sign, cli, monkeypatch):
    from datetime import date

    sign(DESIGN.replace("min_chamfer: 1\n", WAIVER))
    monkeypatch.setattr(
        "verifier.checking.date", type("Later", (), {"today": staticmethod(lambda: date(3000, 1, 1))})
    )
    run = cli("signoff", "--verify", "records/r.json")
    assert (run.status, "iso15.chamfer: waived → unchecked" in run.out) == (1, True)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        "{",
        '{"type": "verifier sign-off", "format": 2}',
        '{"type": "verifier sign-off", "format": 1}',
    ],
)
def test_a_damaged_record_is_an_error(cli, write, text):
    assert cli("signoff", "--verify", write("r.json", text)).status == 2


def test_the_record_never_replaces_the_design(sign):
    assert sign(DESIGN, "-o", "d.yaml").status == 2
    assert Path("d.yaml").read_text(encoding="utf-8") == DESIGN


def test_compare_shows_inputs_margins_and_verdicts(cli, write):
    old = write("old.yaml", DESIGN)
    same = write("same.yaml", "# A comment\n" + DESIGN.replace("bore: 25", "bore: 2.5 cm"))
    new = write("new.yaml", DESIGN.replace("min_chamfer: 1", "min_chamfer: 0.6"))
    assert cli("compare", old, same).out == "No input, margin or verdict changed.\n"
    (part,) = json.loads(cli("compare", old, new, "--format", "json").out)["parts"]
    assert part["inputs"] == [{"name": "min_chamfer", "before": "1 mm", "after": "0.6 mm"}]
    assert part["verdicts"] == [{"name": "iso15.chamfer", "before": "pass", "after": "fail"}]
    assert part["margins"] == [{"name": "iso15.chamfer", "before": "0 mm", "after": "-0.4 mm"}]
