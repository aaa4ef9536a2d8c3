from hashlib import sha256

import pytest

import verifier
from verifier.reports.document import extract
from verifier.reports.document.blocks import Callout, RuleEntry, RuleList, Span, Table
from verifier.reports.document.composition import document_of
from verifier.reports.templates import as_data

WAIVER = {"rule": "iso15.boundary-dimensions", "reason": "Special ring", "approved_by": "Lead engineer"}


def walk(data):
    yield data
    for each in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from walk(each)


def words(value):
    return " ".join(each for each in walk(as_data(value)) if isinstance(each, str))


def text(line):
    return "".join(each.text if isinstance(each, Span) else each.word for each in line)


def section(document, anchor):
    sections = (*document.summary, *document.details, *document.closing)
    return next(each for each in sections if each.anchor == anchor)


def entry(document, rule):
    blocks = document.details[0].blocks
    return next(each for each in blocks if isinstance(each, RuleEntry) and each.rule == rule)


def rows(found):
    tables = (each for each in found.blocks if isinstance(each, Table))
    return [[text(cell) for cell in row.cells] for table in tables for row in table.rows]


@pytest.mark.parametrize(
    ("change", "options", "verdict", "reservation"),
    [
        ({}, {}, "Compliant", ""),
        ({"width": 16}, {}, "Not compliant", "1 failure"),
        ({"min_chamfer": None}, {}, "Incomplete", "1 result could not be decided"),
        ({"width": 16, "waivers": [WAIVER]}, {}, "Passes with reservations", "only by waiver"),
        ({}, {"ignore": "iso15.chamfer"}, "Passes with reservations", "1 rule switched off"),
        ({"widht": 15}, {}, "Incomplete", "1 error in the input"),
        ({"designation": "30205"}, {}, "Not assessed", "1 part to which no rule applies"),
    ],
)
def test_the_verdict_is_compliant_only_if_nothing_qualifies_it(radial, change, options, verdict, reservation):
    conclusion = document_of(verifier.check(radial | change, **options)).conclusion
    assert conclusion.mark.word == verdict
    assert reservation in " ".join(map(text, conclusion.reservations))


@pytest.mark.parametrize(
    ("strict", "verdict"), [(False, "Passes with reservations"), (True, "Fails the strict check")]
)
def test_a_warning_is_a_reservation_and_fails_a_strict_check(radial, strict, verdict):
    unpreferred = radial | {"designation": "16100", "bore": 10, "outside_diameter": 28, "width": 8}
    assert document_of(verifier.check(unpreferred, strict=strict)).conclusion.mark.word == verdict


def test_a_part_out_of_scope_is_not_hidden_by_one_that_passes(radial):
    document = document_of(verifier.check([radial, radial | {"id": "taper", "designation": "30205"}]))
    assert document.conclusion.mark.word == "Passes with reservations"
    assert rows(section(document, "attention")) == [["Out of scope", "taper", "No rule applies to this part"]]


def test_what_needs_attention_comes_first_and_failures_lead_it(radial):
    parts = [radial | {"id": "a", "min_chamfer": None}, radial | {"id": "b", "width": 16}]
    first = document_of(verifier.check(parts)).summary[0]
    assert [row[:2] for row in rows(first)] == [["Fail", "b"], ["Unchecked", "a"]]


def test_a_rule_shows_clause_formula_numbers_limit_and_margin_for_each_case(thrust):
    document = document_of(verifier.check(thrust(("rated", 120, 30), ("belt", 120, 70))))
    ratio = entry(document, "skf-thrust.load-ratio")
    assert "Equivalent dynamic bearing load" in ratio.citation
    assert [(each.case, each.mark.word) for each in ratio.results] == [("rated", "Pass"), ("belt", "Fail")]
    held, broken = (each.comparisons[0] for each in ratio.results)
    assert (held.force, held.formula, held.numbers) == ("shall", "Fr ≤ 0.55 × Fa", "30 kN ≤ 0.55 × 120 kN")
    assert (held.limit, held.margin, broken.margin) == ("≤ 66 kN", "+36 kN", "-4 kN")
    assert broken.numbers == "70 kN ≤ 0.55 × 120 kN does not hold"


def test_the_working_has_each_formula_once_with_the_numbers_of_each_case(thrust):
    document = document_of(verifier.check(thrust(("a", 100, 10), ("b", 200, 20), ("c", 100, 10))))
    safety = entry(document, "skf-thrust.static-safety")
    steps = {text(step.content): step for step in safety.working}
    assert [(case, text(figures)) for case, figures in steps["P0 = Fa + X0 × Fr"].cases] == [
        ("a, c", " = 100 kN + 2.7 × 10 kN = 127 kN"),
        ("b", " = 200 kN + 2.7 × 20 kN = 254 kN"),
    ]
    assert list(steps).index("X0 = 2.7") < list(steps).index("P0 = Fa + X0 × Fr")
    assert "Table row: Product table (basic = 29332): C0 = 3450 kN" in map(text, safety.notes)


def test_every_rule_of_every_sample_is_shown_or_listed_as_not_applicable(root):
    report = verifier.check(sorted(root.glob("samples/*.design.yaml")))
    document = document_of(report)
    for part, shown in zip(report.parts, document.details, strict=True):
        applied = [each.rule for each in shown.blocks if isinstance(each, RuleEntry)]
        lists = (each for each in shown.blocks if isinstance(each, RuleList))
        idle = [name.rule for each in lists for _, names in each.groups for name in names]
        assert sorted(applied + idle) == sorted({result.rule for result in part.results})
        assert any(isinstance(each, Callout) for each in shown.blocks) == (part.status == "fail")
    checklist = words(section(document, "checklist"))
    assert all(item.id in checklist for part in report.parts for item in part.manual)


def test_inputs_are_shown_as_typed_and_as_read():
    fit = {
        "kind": "plain_bearing_fit",
        "shaft": "200 PSI 1,12",
        "bore": "200 H7",
        "meta": {"drawing": "47-11"},
    }
    shown = words(document_of(verifier.check(fit)).details[0])
    assert all(each in shown for each in ("200 PSI 1,12", "200 H7", "200 to 200.046 mm", "47-11"))


def test_the_closing_sections_name_assumptions_and_doubtful_figures():
    fit = {"id": "j", "kind": "plain_bearing_fit", "shaft": "115 PSI 1,32", "bore": "115 H7"}
    document = document_of(verifier.check(fit))
    assert "metallic is not given" in words(section(document, "assumptions"))
    assert "is in doubt" in words(section(document, "figures"))
    sources = words(section(document, "sources"))
    assert "Edition: 1995" in sources
    assert "ISO 3548" not in sources


def test_a_waived_result_keeps_its_finding_and_a_lapsed_waiver_is_told(radial):
    lapsed = WAIVER | {"rule": "iso15.chamfer", "expires": "2020-01-01"}
    document = document_of(
        verifier.check(radial | {"width": 16, "min_chamfer": 0.5, "waivers": [WAIVER, lapsed]})
    )
    [(part, result, reason, approver)] = rows(section(document, "waivers"))
    assert (part, reason) == ("idler", "Special ring")
    assert "fail: B = 16 mm" in result
    assert approver.startswith("Lead engineer")
    assert "expired on 2020-01-01" in words(section(document, "attention"))


def test_rules_switched_off_are_named(radial):
    document = document_of(verifier.check(radial, ignore=["iso15.chamfer", "library.duplicate-id"]))
    named = words(section(document, "switched-off"))
    assert "iso15.chamfer" in named
    assert "library.duplicate-id" in named


def test_the_record_has_the_version_and_the_hash_of_each_input(write):
    design = write("a.design.yaml", "kind: radial_bearing\ndesignation: 6205\n")
    record = words(section(document_of(verifier.check(design)), "record"))
    assert sha256(design.read_bytes()).hexdigest() in record
    assert verifier.__version__ in record


def test_a_large_design_shows_its_gravest_parts_and_says_so(radial, monkeypatch):
    monkeypatch.setattr(extract, "PARTS_IN_FULL", 2)
    parts = [*(radial | {"id": name} for name in "abc"), radial | {"id": "wide", "width": 16}]
    document = document_of(verifier.check(parts))
    assert [each.title for each in document.details] == ["a", "wide"]
    assert len(rows(section(document, "parts"))) == 4
    assert "the other 2" in words(section(document, "parts"))


def test_a_table_that_is_cut_short_says_by_how_much():
    attention = section(document_of(verifier.check([{"kind": f"kind{n}"} for n in range(53)])), "attention")
    assert len(rows(attention)) == 50
    assert "3 more are left out" in words(attention)


@pytest.fixture
def library(write):
    """1,000 rows, of which every fourth is 1 mm too wide."""
    lines = (f"P{row},25,52,{15 if row % 4 else 16},1,x" for row in range(1000))
    return write("stock.csv", "\n".join(["id,d,D,B,min_chamfer,shelf", *lines]))


def test_a_library_leads_with_counts_by_rule_and_says_what_it_leaves_out(library):
    document = document_of(verifier.check(library))
    assert document.summary[0].title == "Results by rule"
    rule, *counts = rows(document.summary[0])[0]
    assert "iso15.boundary-dimensions" in rule
    assert counts == ["250", "0", "0", "0", "750", "0"]
    listed = words(document.details[0])
    assert all(each in listed for each in ("the first 200 of 250", "outside_diameter in mm", "shelf"))
    assert [each.title for each in document.details[1:]] == ["P0", "P4", "P8", "P12", "P16"]
    assert "of 1,000 parts" in words(section(document, "checklist"))


def test_a_small_library_is_shown_in_full(write):
    document = document_of(verifier.check(write("few.csv", "id,d,D,B\nA,25,52,15\nA,25,52,16\n")))
    assert len(document.details) == 3
    assert "leaves most out" not in words(document)


def test_a_new_finding_is_listed_before_those_of_the_baseline(library, cli):
    cli("check", library, "--baseline", "known.json", "--update-baseline")
    library.write_text(library.read_text() + "\nadded,25,52,17,1,x")
    markdown = cli("check", library, "--baseline", "known.json", "--format", "markdown").out
    assert "Not compliant" in markdown
    assert "1 new, 250 unchanged" in markdown
    assert markdown.index("| added |") < markdown.index("| P0 |") < markdown.index("in the baseline")


def test_every_link_has_one_target(library, marked_up, radial):
    for report in (marked_up[0], verifier.check(library, radial, {"kind": "?"}, ignore="iso76")):
        blocks = [each for each in walk(as_data(document_of(report))) if isinstance(each, dict)]
        anchors = [each["anchor"] for each in blocks if each.get("anchor")]
        assert len(anchors) == len(set(anchors))
        assert {each["target"] for each in blocks if each.get("target")} <= set(anchors)
