import pytest

import verifier

# The number of lines below the header that are not blank.
ROWS = {
    "bd_warehouse-angular_contact_ball.csv": 9,
    "bd_warehouse-capped_deep_groove_ball.csv": 26,
    "bd_warehouse-cylindrical_roller.csv": 9,
    "bd_warehouse-deep_groove_ball.csv": 31,
    "bd_warehouse-tapered_roller.csv": 27,
    "bosl2.csv": 176,
    "cq_warehouse-tapered_roller.csv": 27,
    "cycloidal-calculator.csv": 14,
    "gam.csv": 5,
}
BOUNDARY = {"designation", "bore", "outside_diameter", "width"}


def fields(report):
    return {each.field for each in report.batches[0].file.columns}


@pytest.mark.parametrize(("name", "rows"), ROWS.items())
def test_a_real_library_is_read_with_no_options(shared, name, rows):
    report = verifier.check(shared / "libraries" / name)
    assert (len(report.parts), report.errors) == (rows, ())
    assert fields(report) >= BOUNDARY


def test_the_library_in_metres_is_read_with_the_options_that_it_is_told(shared):
    path = shared / "libraries" / "dessia-skf-cylindrical.csv"
    (error,) = verifier.check(path).errors
    words = error.message.replace(";", "").split()
    options = [words[place + 1] for place, word in enumerate(words) if word == "--column"]
    report = verifier.check(path, columns=options)
    assert (len(report.parts), report.errors) == (1442, ())
    assert fields(report) >= BOUNDARY


def test_the_russian_workbook_is_read_and_its_broken_cells_are_located(shared):
    report = verifier.check(shared / "libraries" / "gost-directory.xlsx", numbering="gost")
    assert fields(report) >= BOUNDARY
    assert (report.errors[0].line, report.errors[0].location.column) == (28, 3)
    assert report.parts[-1].line == 14_804
