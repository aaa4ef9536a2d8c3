import re


def test_the_summary_shows_the_columns_the_first_findings_and_the_counts(write, cli):
    rows = "".join(f"P{number},6205,25,52,16,A\n" for number in range(8))
    run = cli("check", write("a.csv", f"id,designation,d,D,B,Shelf\nQ,6204,20,47,14,A\n{rows}"))

    assert run.status == 1
    assert re.search(r"D +→ outside_diameter \(mm\)", run.out)
    assert "Not used: Shelf" in run.out
    assert re.findall(r"FAIL  iso15.boundary-dimensions  (\w+)", run.out) == ["P0", "P1", "P2", "P3", "P4"]
    assert "... and 3 more FAIL of iso15.boundary-dimensions" in run.out
    assert "iso15.chamfer  9 parts, such as line 2: min_chamfer is not given" in run.out
    assert re.search(r"(?m)^iso15.boundary-dimensions +1 +8 +- +- +-$", run.out)
    assert re.search(r"library.duplicate-id +nothing found", run.out)
    assert "iso281.life" not in run.out


def test_a_header_cannot_steer_the_terminal(write, cli):
    run = cli("check", write("a.csv", "designation,d,D,B,\x07Shelf\n6205,25,52,15,A\n"))
    assert "Shelf" in run.out
    assert "\x07" not in run.out
