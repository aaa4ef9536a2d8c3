"""One tiny bad program for each error. «» marks what must be underlined."""

import re

import pytest

from verifier.packs.catalog import load_catalog
from verifier.problems import InputError

HEAD = 'source acme\nuse iso15\nfor radial_bearing, each load case\nrule r "Title"\n  clause "1"\n  '

NAMES = [
    ("shall «widht» < 9 mm", "unknown name 'widht' for radial_bearing; did you mean 'width'?"),
    ("shall Fr < 0.5 * «fa»", "did you mean 'Fa'?"),
    ("shall «outer_diameter» < 99 mm", "did you mean 'outside_diameter'?"),
    ("shall B < 9 mm at «widht»", "did you mean 'width'?"),
    ('shall B < 9 mm else "it is {«widht»}"', "did you mean 'width'?"),
    ("shall «designation.seald»", "did you mean 'sealed'?"),
    ("shall «sqr(B / d)» < 2", "unknown function 'sqr'; did you mean 'sqrt'?"),
    ("shall Fr < «5 KN»", "unknown unit 'KN'; did you mean 'kN'?"),
    ('shall «bearing_type == "needle_rollers"»', "did you mean 'needle_roller'?"),
    ("shall bearing_type == «needle_roller»", 'write "needle_roller"'),
    ("shall new_size == «True»", "write true"),
    ("shall B != «null»", "given(field)"),
    ("shall «B²» > 9 mm²", "write B^2"),
    ("shall «iso76».x > 1", "add 'use iso76'"),
    ("shall «skf»-thrust.C0 > 1 kN", "add 'use skf-thrust as skf'"),
    ('shall «iso15.size_s»["02", d].D > 9 mm', "did you mean 'sizes'?"),
    ('shall «iso15.sizes["02", d].rs» > 1 mm', "has no column 'rs'"),
    ("let x = «x»\n  shall x", "x depends on itself"),
]
DIMENSIONS = [
    ("shall «width <= 20 kN»", "cannot compare B, a length, and 20 kN, a force"),
    ("shall «width <= 20»", "20, a plain number; write its unit, as in 20 mm"),
    ("shall «B + d * d» > 9 mm", "cannot add B, a length, and d × d, an area"),
    ("shall «n * d <= 500000»", "(x in UNIT)"),
    ("shall «operating_temperature < 100 K»", "a temperature, and 100 K, a temperature difference"),
    ("shall operating_temperature < «100 C»", "100 °C"),
    ("shall B > («if d > 9 mm then 1 mm else 2 kN»)", "1 mm, a length, and 2 kN, a force"),
    ("let x«: kN» = B\n  shall x > 1 kN", "x is a length, but kN is for a force"),
    ("shall «sin(30)» > 0.1", "sin needs an angle"),
    ("shall «B ^ 0.5» > 3", "(B in mm)"),
    ("shall «width»", "B is a length, but a condition is needed"),
    ("shall «designation == 6205»", 'write "6205" in quotes'),
    ("shall «reliability <= 95»", "reliability is in %: write 95 %"),
    ("shall «B between 3 mm and 1 mm»", "write the lower limit first"),
    ("shall «round(B)» > 9 mm", "round takes 2 arguments, not 1"),
    ("shall «iso15.sizes[d]».D > 9 mm", "is entered by series and d"),
    ('shall «iso15.sizes["02", 25]».D > 9 mm', "is a length, but 25 is a plain number"),
    ('shall «iso15.sizes["02", d] > 9 mm»', "the name of a column"),
    ('shall «iso15.sizes("02", d)».D > 9 mm', "square brackets"),
]
SYNTAX = [
    ("shall B < «0,55» * d", "write 0.55"),
    ("shall B < «1,000» mm", "no thousands separator"),
    ("shall B < «1 000» mm", "without spaces"),
    ("shall B > «.5» mm", "a 0 before"),
    ('shall B > 1 «in»\n  hint "Widen it."', "write 'inch'"),
    ("shall B > «0.5 D»", "write 0.5 * D"),
    ("shall B > «2(d)»", "write 2 * (...)"),
    ("shall B «=» 9 mm", "write '=='"),
    ("shall B «=<» 9 mm", "write '<='"),
    ("shall B «=>» 9 mm", "write '>='"),
    ("shall B «<>» 9 mm", "write '!='"),
    ("shall B «is» 9 mm", "compare with"),
    ("shall 1 mm <= B «<=» 9 mm", "between A and B"),
    ("shall B between 1 mm «to» 9 mm", "between A and B"),
    ("shall B < 9 mm «&&» d > 3 mm", "write 'and'"),
    ("shall B < 9 mm «OR» d > 3 mm", "write 'or'"),
    ("shall «!»new_size", "write 'not'"),
    ("shall B «**» 2 > 9 mm²", "write '^'"),
    ("shall B > d «·» 2", "write '*'"),
    ("shall B < 9 mm«;»", "no mark at its end"),
    ("shall B < 9 mm «//» too wide", "starts with '#'"),
    ("shall«:» B < 9 mm", "leave out the colon"),
    ("shall outside «diameter» > 9 mm", "'_' between its words"),
    ("shall designation == «'6205'»", "double quotes"),
    ("shall designation == «“6205”»", "double quotes"),
    ('shall designation in «[»"6205"]', "round brackets"),
    ('shall designation «not in» ("6205")', "put 'not' first"),
    ('shall B < 9 mm «"too wide"»', "write 'else' before the message"),
    ("shall B < 9 mm else «too» wide", "expected a text in double quotes"),
    ('shall B < 9 mm else «"»it is {B"', "lone '{'"),
    ('shall B < 9 mm else "it is {B«:.2f»}"', "takes no format"),
    ('shall B < 9 mm «if» d > 3 mm\n  hint "Narrow it."', "put the condition first"),
    ("if d > 3 mm «shall» B < 9 mm", "expected 'then'"),
    ('shall B «<»\n  hint "Narrow it."', "a value is missing"),
    ('shall (B < 9 mm\n  «hint» "Narrow it."', "expected ')'"),
    ("«shal» B < 9 mm", "did you mean 'shall'?"),
    ("«must» B < 9 mm", "starts with 'shall' or 'should'"),
    ("«B» < 9 mm", "starts with 'shall' or 'should'"),
    ("«x» = 9 mm", "with 'let'"),
    ("let «max-width» = 9 mm", "letters, digits and '_'"),
    ('shall B < 9 mm\n  «message» "Too wide"', 'shall ... else "message"'),
]
RULE = 'rule r "Title"\n  clause "1"\n  shall B < 9 mm\n'
FILES = [
    ("«for radial_bearing»\n", "must start with 'source ID'"),
    ("source «ACME»\n", "in lower case"),
    ("source acme\nuse «iso12192»\n", "did you mean 'iso12129'?"),
    ("source acme\n«import» iso15\n", "write 'use'"),
    ("source acme\nfor «radial_baering»\n" + RULE, "did you mean 'radial_bearing'?"),
    ("source acme\nfor «radial bearing»\n" + RULE, "a kind is one word"),
    ("source acme\nfor radial_bearing« each load case»\n" + RULE, "for KIND, each load case"),
    ("source acme\nfor «half_bearing», each load case\n", "has no load cases"),
    ('source acme\n«rule r "Title"»\n', "say first which parts"),
    ('source acme\nfor radial_bearing\n«rule r»\n  clause "1"\n', "add the title"),
    ('source acme\nfor radial_bearing\nrule «acme.r» "Title"\n', "without its source"),
    ('source acme\nfor radial_bearing\n«rule r "Title"»\n  shall B < 9 mm\n', "needs its reference"),
    ('source acme\nfor radial_bearing\n«rule r "Title"»\n  clause "1"\n', "needs a 'shall' or a 'should'"),
    ('source acme\nfor radial_bearing\nrule r "Title"\n«clause "1"»\n', "indent it"),
    (
        'source acme\nfor radial_bearing\nrule r "Title"\n  clause "1"\n  shall «Fr < 1 kN»\n',
        "each load case",
    ),
]


def mistakes_in(folder, program):
    (folder / "house.rules").write_text(re.sub("[«»]", "", program), encoding="utf-8")
    with pytest.raises(InputError) as caught:
        load_catalog([folder])
    return caught.value.problems


@pytest.mark.parametrize(
    ("program", "says"),
    [pytest.param(f"{HEAD}{body}\n", says, id=body) for body, says in (*NAMES, *DIMENSIONS, *SYNTAX)]
    + [pytest.param(program, says, id=says) for program, says in FILES],
)
def test_a_mistake_is_underlined_and_explained(tmp_path, program, says):
    (mistake,) = mistakes_in(tmp_path, program)
    where = mistake.location
    assert says in mistake.message
    assert where.line == program[: program.index("«")].count("\n") + 1
    assert where.excerpt[where.column - 1 : where.end_column - 1] == re.search("«(.*)»", program)[1]


def test_the_mistakes_of_several_rules_are_shown_together(tmp_path):
    program = f'{HEAD}shall widht < 9 mm\nrule s "Title"\n  clause "2"\n  shall boer < 9 mm\n'
    assert [mistake.line for mistake in mistakes_in(tmp_path, program)] == [6, 9]


@pytest.mark.parametrize(
    "body", ["shall reliability >= 95 %", "shall reliability >= 0.95", "shall time_share <= 1"]
)
def test_a_share_may_be_a_percentage_or_a_fraction(tmp_path, body):
    (tmp_path / "house.rules").write_text(f"{HEAD}{body}\n", encoding="utf-8")
    assert "acme.r" in load_catalog([tmp_path]).outlines
