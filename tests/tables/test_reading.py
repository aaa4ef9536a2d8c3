"""A pack's table, as people and spreadsheets save it."""

import pytest

from verifier.packs.catalog import load_catalog
from verifier.problems import InputError


@pytest.fixture
def rows(write):
    def read(text, columns="size: text, limit: MPa, remark: text", keys="size"):
        write("p/source.yaml", f"id: x\ntitle: X\ntables:\n  t: {{keys: [{keys}], columns: {{{columns}}}}}")
        return list(load_catalog([write("p/t.csv", text).parent]).table("x.t").records())

    return read


@pytest.mark.parametrize(
    "text",
    [
        "# From the manual\nsize,limit,remark\n#10,1.125,a\nM6,0.5,b\n",
        "sep=;\nsize;limit;remark\n#10;1,125;a\nM6;0,5;b\n",
        "size,limit,remark,,\r\n#10,1.125,a,,\r\n,,,,\r\nM6,0.5,b,,\r\n".encode("utf-16"),
    ],
    ids=["comment", "decimal commas", "spare columns"],
)
def test_it_reads_as_the_clean_file_does(rows, text):
    assert [tuple(row.values()) for row in rows(text)] == [("#10", 1.125, "a"), ("M6", 0.5, "b")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('size,limit,remark\nM5,1,"open\nM6,2,b\n', "not valid CSV"),
        ("size;limit;remark\nM5;1.200;a\nM6;0,5;b\n", "'1.200' is ambiguous"),
        ("size,limit,remark,\nM5,1,a,2\n", "declares no column ''"),
    ],
)
def test_no_row_or_figure_is_lost_in_silence(rows, text, words):
    with pytest.raises(InputError, match=words):
        rows(text)


def test_rows_that_share_neither_band_may_not_overlap(rows):
    shape = "a: {band: over-to}, b: {band: over-to}", "a, b"
    assert len(rows("a_over,a_to,b_over,b_to\n0,2,0,2\n2,3,1,3\n", *shape)) == 2
    with pytest.raises(InputError, match=r"t\.csv:3: the row's bands overlap those of line 2"):
        rows("a_over,a_to,b_over,b_to\n1,3,1,3\n0,2,0,2\n", *shape)
