import shutil
from io import BytesIO

import pytest
from pypdf import PdfReader

import verifier

OFFLINE = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("there is no chromium on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
        yield launched
        launched.close()


@pytest.fixture
def opened(browser, rendered, tmp_path):
    """Opens a report. The page must write nothing to the console, and fetch nothing."""
    page, path, heard = browser.new_page(), tmp_path / "report.html", []
    page.on("console", lambda message: heard.append(message.text))
    page.on("pageerror", lambda error: heard.append(error.message))
    page.on("request", lambda request: heard.append(request.url))

    def open_report(report):
        path.write_bytes(rendered("html", report).data)
        page.goto(path.as_uri())
        return page

    yield open_report
    page.close()
    assert heard == [path.as_uri()]


@pytest.fixture(scope="module")
def report(thrust, radial):
    return verifier.check([thrust(("rated", 120, 30), ("belt", 120, 70)), radial | {"id": "Опора"}])


def shown(page, selector):
    return page.locator(f"{selector}:visible")


def test_the_filter_shows_only_the_chosen_verdicts(opened, report):
    page = opened(report)
    everything = shown(page, ".result").count()
    page.get_by_role("button", name="Fail").click()
    assert shown(page, ".result").count() == shown(page, ".result[data-item=fail]").count()
    assert shown(page, ".result").count() == report.summary["fail"] > 0
    assert shown(page, ".subject h2").all_inner_texts() == ["screw"]
    page.get_by_role("button", name="Pass").press("Enter")
    assert shown(page, ".result").count() == report.summary["fail"] + report.summary["pass"]
    page.get_by_role("button", name="Show everything").click()
    assert shown(page, ".result").count() == everything
    assert shown(page, "#sign-off").count() == 1


def test_search_finds_by_part_rule_and_case_in_any_letter_case(opened, report):
    page = opened(report)
    search = page.get_by_role("searchbox")
    search.fill("опора iso15.chamfer")
    assert shown(page, ".rule code").all_inner_texts() == ["iso15.chamfer"]
    search.fill("skf-thrust.load-ratio RATED")
    assert shown(page, ".result .case > :last-child").all_inner_texts() == ["rated"]
    search.fill("gearwheel")
    assert shown(page, "section").count() == 0
    assert page.get_by_role("status").inner_text() == "Nothing matches."


def test_rules_that_do_not_apply_are_folded_until_asked_for(opened, report):
    page = opened(report)
    assert shown(page, ".rule-list li").count() == 0
    page.get_by_role("button", name="N/A").click()
    assert shown(page, ".rule-list li").filter(has_text="iso15.new-bore").count() == 1


def test_a_link_to_what_is_filtered_out_lifts_the_filter(opened, report):
    page = opened(report)
    page.get_by_role("button", name="Fail").click()
    page.get_by_role("link", name="Sign-off").click()
    assert shown(page, "#sign-off").count() == 1


def test_printing_gives_the_whole_report_on_a4_whatever_the_filter(opened, report):
    page = opened(report)
    page.get_by_role("searchbox").fill("gearwheel")
    pages = PdfReader(BytesIO(page.pdf(prefer_css_page_size=True))).pages
    printed = "".join("".join(each.extract_text().split()) for each in pages)
    assert float(pages[0].mediabox.width) == pytest.approx(210 / 25.4 * 72, abs=1)
    assert all(each in printed for each in ("P0=Fa+X0×Fr", "iso15.new-bore", "Reviewedby"))


def test_nothing_is_wider_than_a_phone(opened, thrust):
    page = opened(verifier.check(thrust(("轴" * 60, 120, 70), id="x" * 150)))
    page.set_viewport_size({"width": 360, "height": 700})
    page.get_by_label("All working").check()
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_users_text_stays_text(opened, marked_up):
    report, texts = marked_up
    page = opened(report)
    visible = page.locator("body").inner_text()
    assert [each for each in texts if each not in visible] == []
    assert (page.locator("script").count(), page.locator("img").count()) == (1, 0)


def test_one_run_writes_several_formats(cli, root, tmp_path):
    outputs = [tmp_path / name for name in ("r.html", "r.pdf", "r.md")]
    design = root / "samples/plain-fit-fail.design.yaml"
    assert cli("check", design, *(word for each in outputs for word in ("-o", each))).status == 1
    assert [each.read_bytes()[:2] for each in outputs] == [b"<!", b"%P", b"# "]
