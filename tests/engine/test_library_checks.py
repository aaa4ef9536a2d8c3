import pytest

import verifier

DUPLICATE, CONFLICT = "library.duplicate-id", "library.conflicting-sizes"


def found(report, rule):
    return {part.line: each for part in report.parts for each in part.results if each.rule == rule}


def test_each_further_use_of_an_id_fails_and_names_the_first(write):
    rows = "id,designation\nA,6204\nB,6205\n A,6206\nA,6204\n,6204\n,6204\nn/a,6204\nn/a,6204\n"
    results = found(verifier.check(write("a.csv", rows)), DUPLICATE)
    assert {line: each.verdict for line, each in results.items()} == {4: "fail", 5: "fail"}
    assert results[5].message == "the id 'A' is already used on line 2"


def test_a_repeated_designation_is_no_repeated_id(write):
    assert not verifier.check(write("a.csv", "designation,d,D,B\n" + "6205,25,52,15\n" * 2)).summary["fail"]


def test_the_wrong_size_warns_even_where_it_comes_first_and_is_commoner(write):
    rows = "designation,d,D,B\n6205-2rs,25,52,16\n6205-2RS,25,52,16\n6205-2RS,25,52,15\n"
    results = found(verifier.check(write("a.csv", rows)), CONFLICT)
    assert {line: each.verdict for line, each in results.items()} == {2: "warn", 3: "warn"}
    assert results[2].message.endswith("B = 16 mm here, but d = 25 mm, D = 52 mm, B = 15 mm on line 4")


def test_of_sizes_that_no_rule_settles_the_rarer_warns(write):
    rows = "designation,d,D,B\n30205,25,52,15\n30205,25,52,16.25\n30205,25,52,16.25\n"
    assert list(found(verifier.check(write("a.csv", rows)), CONFLICT)) == [2]


@pytest.mark.parametrize(
    "row", ["6205,25.0,5.2 cm,15,1", "6205,25,,15,1", "6205,25,52,15,1.1", "6206,30,62,16,1"]
)
def test_another_spelling_a_blank_or_another_chamfer_is_no_conflict(write, row):
    report = verifier.check(write("a.csv", f"designation,d,D,B,min_chamfer\n6205,25,52,15,1\n{row}\n"))
    assert len(report.parts) == 2
    assert not found(report, CONFLICT)


def test_the_checks_never_make_a_part_pass_that_is_out_of_scope(write):
    path = write(
        "a.csv", "id,designation,d,D,B\nA,30205,25,52,16.25\nB,30205,25,52,15\nA,30206,30,62,17.25\n"
    )
    report = verifier.check(path)
    assert [part.status for part in report.parts] == ["out_of_scope", "out_of_scope", "fail"]
    assert report.tally.parts == {"out_of_scope": 2, "fail": 1}

    waivers = write(
        "w.yaml", f"waivers: [{{part: A, rule: {DUPLICATE}, reason: Old stock, approved_by: Buyer}}]"
    )
    waived = verifier.check(path, waivers=waivers)
    assert found(waived, DUPLICATE)[4].verdict == "waived"
    assert waived.tally.parts == {"out_of_scope": 3}


def test_the_checks_are_selected_and_ignored_by_their_ids(write):
    path = write("a.csv", "id,designation,d,D,B\nA,6205,25,52,15\nA,6205,25,52,16\n")

    def rules(**selection):
        return [each.rule for each in verifier.check(path, **selection).parts[1].results]

    assert rules(select="library") == [DUPLICATE, CONFLICT]
    assert rules(select="library", ignore=DUPLICATE) == [CONFLICT]
    assert CONFLICT not in rules(ignore=CONFLICT)
