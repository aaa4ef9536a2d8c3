import csv

import pytest

from verifier.packs.catalog import load_catalog
from verifier.problems import UnreadableError

CLASSES = load_catalog().tolerance_classes


def micrometres(size, iso_class):
    return pytest.approx([each * 1000 for each in CLASSES.deviations(size, iso_class)])


def test_the_400_published_limits(shared):
    with (shared / "tables" / "iso286-expected-limits.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 400
    for row in rows:
        assert [float(row["lower_um"]), float(row["upper_um"])] == micrometres(
            float(row["size_mm"]), row["class"]
        ), row


def test_a_range_includes_its_upper_end_only():
    # IT7 is 25 µm over 30 up to 50 mm, and 30 µm over 50 up to 80 mm.
    assert micrometres(50, "H7") == [0, 25]
    assert micrometres(50.001, "H7") == [0, 30]


def test_m6_has_its_exception():
    assert micrometres(300, "M6") == [-9 - 32, -9]


@pytest.mark.parametrize(
    ("size", "iso_class"), [(50, "Q7"), (50, "H19"), (4000, "H7"), (600, "a11"), (50, "j9"), (0, "H7")]
)
def test_a_class_that_the_tables_lack_is_refused(size, iso_class):
    with pytest.raises(UnreadableError):
        CLASSES.deviations(size, iso_class)
