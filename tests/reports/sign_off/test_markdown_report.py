import json
import re
from html import unescape

import pytest
from markdown_it import MarkdownIt

import verifier

OWN_TAGS = {"h1", "h2", "h3", "h4", "p", "ul", "li", "b", "strong", "br", "code", "details", "summary"}
TABLE_TAGS = {"table", "thead", "tbody", "tr", "th", "td"}


@pytest.fixture
def page(rendered):
    """The report as the HTML that a merge request makes of it."""
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    return lambda report: parser.render(rendered("markdown", report).data.decode())


def text_of(html):
    return unescape(re.sub("<[^>]+>", "", html))


def test_the_verdict_and_the_findings_stand_before_the_folded_parts(page, thrust):
    before, _, folded = page(verifier.check(thrust(("rated", 120, 70)))).partition("<details>")
    assert "<h2>✗ Not compliant</h2>" in before
    assert "Fr = 70 kN exceeds 0.55 × Fa = 66 kN by 4 kN" in before
    assert "<td>shall Fr ≤ 0.55 × Fa</td>" in folded
    assert "<td>-4 kN</td>" in folded


def test_users_text_stays_text(page, marked_up):
    report, texts = marked_up
    html = page(report)
    assert [each for each in texts if each not in text_of(html)] == []
    assert set(re.findall(r"<(\w+)", html)) <= OWN_TAGS | TABLE_TAGS
    assert html.count("<details>") == html.count("</details>")


@pytest.mark.parametrize(
    "name", ["1. first", "2) b", "- x", "+ x", "---", "# x", "x #", "> x", "a\\", "__a__"]
)
def test_a_name_starts_no_list_or_heading(page, radial, name):
    html = page(verifier.check({"title": name, "parts": [radial | {"meta": {name: "value"}}]}))
    assert f"<h1>{name}</h1>" in unescape(html)
    assert f"<li>{name}: value</li>" in unescape(html)


def test_a_note_mentions_nobody_and_links_nothing(rendered, radial):
    live = ("@lead", "#12", "!34", "https://", "www.example")
    report = verifier.check(radial | {"notes": "@lead #12 !34 https://www.example.invalid"})
    markdown = rendered("markdown", report).data.decode()
    assert not any(each in markdown for each in live)
    assert all(each in markdown.replace("\u2060", "") for each in live)


def test_parts_of_one_id_in_two_files_are_told_apart(page, radial, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, width in (("left.yaml", 15), ("right.yaml", 16)):
        (tmp_path / name).write_text(json.dumps(radial | {"width": width}))
    report = verifier.check("left.yaml", "right.yaml", radial | {"id": "drive"})
    findings, _, parts = text_of(page(report).partition("<details>")[0]).rpartition("\nParts\n")
    assert "idler (right.yaml)" in findings
    assert "idler (left.yaml)" not in findings
    assert "idler (left.yaml)" in parts
    assert "drive (" not in parts
