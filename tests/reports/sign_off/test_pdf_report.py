from functools import partial
from io import BytesIO

import pytest
import typst
from pypdf import PdfReader

import verifier


def pages(pdf):
    """The text of each page, without white space."""
    return ["".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf.data)).pages]


@pytest.fixture
def no_system_fonts(monkeypatch):
    monkeypatch.setattr(typst, "Fonts", partial(typst.Fonts, include_system_fonts=False))


@pytest.mark.usefixtures("no_system_fonts")
def test_every_kind_is_set_on_numbered_pages_with_typsts_own_fonts(rendered, root):
    pdf = rendered("pdf", verifier.check(root / "samples/extruder.design.yaml"))
    texts = pages(pdf)
    assert pdf.remarks == []
    assert all(f"Page{number}of{len(texts)}" in text for number, text in enumerate(texts, 1))
    assert "Compliant" in texts[0]
    assert all(each in "".join(texts) for each in ("Fr≤0.55×Fa", "Tolerancezones", "Reviewedby"))


@pytest.mark.usefixtures("no_system_fonts")
def test_users_text_stays_text_and_cyrillic_needs_no_font(rendered, marked_up):
    report, texts = marked_up
    pdf = rendered("pdf", report)
    printed = "".join(pages(pdf))
    assert [each for each in texts if each.replace(" ", "") not in printed] == []
    assert pdf.remarks == []


@pytest.mark.usefixtures("no_system_fonts")
def test_a_missing_font_is_named_and_the_name_is_not_lost(rendered, radial):
    pdf = rendered("pdf", verifier.check(radial | {"id": "轴承-Ж"}))
    [remark] = pdf.remarks
    assert "轴 (U+8F74) and 承 (U+627F)" in remark
    assert "Noto Serif CJK SC" in remark
    assert "[U+8F74][U+627F]-Ж" in "".join(pages(pdf))


def test_chinese_is_set_in_a_font_of_the_system(rendered, radial):
    if not any("CJK" in family for family in typst.Fonts().families()):
        pytest.skip("there is no CJK font on this system")
    pdf = rendered("pdf", verifier.check(radial | {"id": "主轴轴承"}))
    assert pdf.remarks == []
    assert "主轴轴承" in "".join(pages(pdf))


def test_a_text_longer_than_a_page_is_not_cut_off(rendered, radial):
    reason = "It was agreed with the supplier. " * 150 + "Finis."
    waiver = {"rule": "iso15.boundary-dimensions", "reason": reason, "approved_by": "Lead engineer"}
    pdf = rendered("pdf", verifier.check(radial | {"width": 16, "waivers": [waiver]}))
    heights = []

    def measure(text, matrix, text_matrix, *_):
        if "Finis" in text:
            heights.append(matrix[5] + matrix[3] * text_matrix[5])

    for page in PdfReader(BytesIO(pdf.data)).pages:
        page.extract_text(visitor_text=measure)
    assert len(heights) == 2
    assert min(heights) > 50


def test_a_library_and_a_run_with_no_readable_part_have_a_report(rendered, write):
    library = write("stock.csv", "id,d,D,B\n" + "".join(f"P{row},25,52,16\n" for row in range(30)))
    assert "Resultsbyrule" in pages(rendered("pdf", verifier.check(library)))[0]
    assert "Nopartwaschecked" in pages(rendered("pdf", verifier.check("absent.yaml")))[0]
