"""Each way of typing a design gives the value of the clean form, or a message that names the cause."""

import math

import pytest

import verifier

THRUST = "kind: spherical_roller_thrust_bearing\ndesignation: 29332 E\n"
RADIAL = "kind: radial_bearing\ndesignation: 6205\n"


@pytest.fixture
def read(write):
    def read_part(text):
        report = verifier.check(write("d.yaml", text))
        assert report.errors == ()
        return report.parts[0].part

    return read_part


@pytest.fixture
def error(write):
    def only_error(text):
        report = verifier.check(write("d.yaml", text))
        assert report.exit_code == 2
        (problem,) = report.errors
        return problem

    return only_error


@pytest.mark.parametrize(
    "typed", ["0510210600", "1E6", "NO", "1:12", "007", "0x1F", "1_000", "2026-01-01", "6.10"]
)
def test_an_id_stays_as_typed(read, typed):
    assert read(f"{RADIAL}id: {typed}").id == typed


def test_texts_stay_as_typed(read):
    part = read("kind: radial_bearing\ndesignation: 608\ndimension_series: 02\nnotes: 1:12")
    assert (part.id, part.values["dimension_series"], part.notes) == ("608", "02", "1:12")


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        ("axial_load", "1e3 N", 1000),
        ("axial_load", "1.5e3 N", 1500),
        ("axial_load", "1.5KN", 1500),
        ("axial_load", "1,5 kN", 1500),
        ("axial_load", "12,500.5 N", 12500.5),
        ("axial_load", "500 lbf", 500 * 0.45359237 * 9.80665),
        ("axial_load", "120 kgf", 120 * 9.80665),
        ("axial_load", "120\u00a0kN", 120_000),
        ("axial_load", "120\tkN", 120_000),
        *(
            ("speed", typed, 1500)
            for typed in ("1500", "1 500 r/min", "1500rpm", "1500 min⁻¹", "1500 1/min", "1\u202f500 RPM")
        ),
    ],
)
def test_a_load_case_s_quantity(read, field, typed, value):
    assert read(f"{THRUST}load_cases:\n  - {field}: {typed}").cases[0].values[field] == pytest.approx(value)


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        ("bore", "0,55 mm", 0.55),
        ("bore", "1/2 in", 12.7),
        ("bore", '1 1/8"', 28.575),
        ("bore", "0.0625 in", 1.5875),
        ("bore", "Ø160", 160),
        *(("bore", f"12 {micro}m", 0.012) for micro in "\u00b5\u03bcu"),
        ("operating_temperature", "160 °F", (160 - 32) / 1.8),
        ("operating_temperature", "−20", -20),
        ("misalignment", "3 mrad", math.degrees(0.003)),
        ("misalignment", "0.5°", 0.5),
        ("reliability", "95", 0.95),
        ("reliability", "95 %", 0.95),
    ],
)
def test_a_part_s_quantity(read, field, typed, value):
    assert read(f"{THRUST}{field}: {typed}").values[field] == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "lower", "upper"),
    [
        *(
            (typed, 50, 50.025)
            for typed in ("Ø50H7", "⌀ 50 H7", "50 +0.025/0", "50 0/+0.025", "50 +0,025/0", "50H7 (+0.025/0)")
        ),
        ("50 h6", 49.984, 50),
        ("25 -0.007/-0.020", 24.98, 24.993),
        ("25 ±0.1", 24.9, 25.1),
        ("25 +/-0.1", 24.9, 25.1),
        ("25 0/−0,02", 24.98, 25),
        ("25 mm +21/0 µm", 25, 25.021),
        ("1 in ±0.001", 25.3746, 25.4254),
        ("{min: 24.9, max: 25.2}", 24.9, 25.2),
        ("{nominal: 25, upper: -0.007, lower: -0.02}", 24.98, 24.993),
    ],
)
def test_a_toleranced_dimension(read, typed, lower, upper):
    values = read(f"kind: iso286_fit\nbore: 60 H7\nshaft: {typed}").values
    assert (values["shaft.lower"], values["shaft.upper"]) == pytest.approx((lower, upper))


@pytest.mark.parametrize("callout", ["200 PSI 1,12", "200 PSI 1.12", "Ø200PSI1,12", "200 psi 1,12 ‰"])
def test_a_psi_callout(read, callout):
    values = read(
        f"kind: plain_bearing_fit\nbore: 200 H7\nrelative_clearance: 1,12 ‰\nshaft: {callout}"
    ).values
    assert (values["shaft"], values["shaft.psi"], values["relative_clearance"]) == pytest.approx(
        (200, 0.00112, 0.00112)
    )


@pytest.mark.parametrize(("other", "newtons"), [("0,5 deg", 1500), ("0.5 deg", 1_500_000)])
def test_the_file_s_other_numbers_settle_a_comma(read, other, newtons):
    part = read(f"{THRUST}misalignment: {other}\nload_cases:\n  - axial_load: 1,500 kN")
    assert part.cases[0].values["axial_load"] == newtons


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f"{THRUST}load_cases:\n  - axial_load: 1,500 kN", 4, "ambiguous"),
        (f"{THRUST}load_cases:\n  - axial_load: 120", 4, "needs its unit"),
        (f"{THRUST}load_cases:\n  - axial_load: 120 kg", 4, "a force takes"),
        (f"{THRUST}load_cases:\n  - axial_load: -1 kN", 4, "at least 0"),
        (f"{THRUST}load_cases: [{{name: a}}, {{name: a}}]", 3, "another load case"),
        (f"{THRUST}misalignment: 0.5", 3, "needs its unit"),
        (f"{THRUST}axial_load: 1 kN", 3, "belongs in an entry of load_cases"),
        (f"{THRUST}explorer: maybe", 3, "neither true nor false"),
        (f"{THRUST}guide_edition: 2019", 3, "not one of"),
        (f"{RADIAL}widht: 15", 3, "unknown field 'widht'; did you mean 'width'?"),
        (f"{RADIAL}D: 52", 3, "did you mean 'outside_diameter'?"),
        (f"{RADIAL}bore: 25\nbore: 26", 4, "given twice"),
        (f"{RADIAL}bore: .nan", 3, "not a number"),
        (f"{RADIAL}bore: .inf", 3, "not a number"),
        (f"{RADIAL}bore: -25", 3, "above 0"),
        (f"{RADIAL}bore: [25]", 3, "single value"),
        (f"{RADIAL}\tbore: 25", 3, "spaces, not tabs"),
        (
            "kind: radial_bearing\nbore: 25",
            1,
            "needs 'designation', or 'bore', 'outside_diameter' and 'width'",
        ),
        ("kind: radial_baering", 1, "did you mean 'radial_bearing'?"),
        ("designation: 6205", 1, "needs 'kind'"),
        ("title: x\nprats:\n  - kind: radial_bearing", 2, "did you mean 'parts'?"),
        ("format: 2\nparts: []", 1, "a later one"),
        ("kind: iso286_fit\nbore: 5 H7", 1, "needs 'shaft'"),
        ("kind: iso286_fit\nbore: 5 H7\nshaft: {min: 0,5, max: 1,5}", 3, "splits '0,5' at the comma"),
        ("kind: iso286_fit\nbore: 5 H7\nshaft: {min: 5.1, max: 5}", 3, "above the maximum"),
        ("kind: iso286_fit\nbore: 5 H7\nshaft: {min: -1, max: 5}", 3, "above 0"),
        ("kind: iso286_fit\nbore: 5 H7\nshaft: 50 H7 (+0.03/0)", 3, "H7 is 0.025 mm"),
        ("just words", 1, "not a design"),
    ],
)
def test_an_error_names_its_line_and_cause(error, text, line, words):
    problem = error(text)
    assert (problem.file, problem.line) == ("d.yaml", line)
    assert words in problem.message


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(read, encoding, ending):
    part = read(f"{THRUST}id: Stütze\noperating_temperature: 70 °C\n".replace("\n", ending).encode(encoding))
    assert (
        part.id,
        part.values["operating_temperature"],
        part.entries["operating_temperature"].location.line,
    ) == ("Stütze", 70, 4)


def test_anchors_merges_and_several_documents(write):
    text = """
        parts:
          - &first {id: a, kind: radial_bearing, designation: 6205, width: 15}
          - {<<: *first, id: b, width: 16}
        ---
        - {kind: radial_bearing, designation: 6205}
        - {kind: radial_bearing, designation: 6205}
        ---
        {kind: radial_bearing, bore: 25, outside_diameter: 52, width: 15}
        ---
        """
    parts = verifier.check(write("d.yaml", text)).parts
    assert [part.id for part in parts] == ["a", "b", "6205", "6205 #2", "part 5"]
    assert [part.part.values.get("width") for part in parts[:2]] == [15, 16]


def test_a_bad_part_costs_only_itself(write):
    text = """
        - {id: a, kind: radial_bearing, designation: 6205, widht: 1, bore: x}
        - {id: b, kind: radial_bearing, designation: 6205}
        - {id: b, kind: radial_bearing, designation: 6206}
        """
    report = verifier.check(write("d.yaml", text))
    assert [part.id for part in report.parts] == ["b"]
    assert [problem.line for problem in report.errors] == [1, 1, 3]
    assert "already used on line 2" in report.errors[2].message
