"""Any text gives a value or a located error. scripts/fuzz.py tries the same on millions of texts."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scripts.fuzz import TARGETS

AWKWARD = [
    "",
    "0",
    "-",
    "1e308",
    "1e-320",
    "9" * 30,
    ",",
    ".",
    "/",
    "{",
    "}",
    '"',
    "\\",
    "\n",
    "\0",
    "٣",
    "²",
]


def edited(seeds):
    """A seed in which some words and signs are replaced."""
    pieces = [re.findall(r"\w+|\W", seed) for seed in seeds]
    words = sorted({word for each in pieces for word in each})
    replacement = st.sampled_from(words) | st.sampled_from(AWKWARD) | st.text(max_size=3)

    def apply(seed, edits):
        edits = {place % len(seed): word for place, word in edits}
        return "".join(edits.get(place, word) for place, word in enumerate(seed))

    edits = st.lists(st.tuples(st.integers(0, 1000), replacement), min_size=1, max_size=3)
    return st.builds(apply, st.sampled_from(pieces), edits)


@pytest.mark.parametrize("name", TARGETS)
@settings(max_examples=150)
@given(data=st.data())
def test_an_edited_text(name, data):
    TARGETS[name].attempt(data.draw(EDITED[name]))


EDITED = {name: edited(target.seeds) for name, target in TARGETS.items()}
ATOMS = [
    *("0", "2", "-1", "1e308", "0.5 mm", "3 kN", "20 °C", "pi", "true", '"a"', '"{width}"', 'unchecked("x")'),
    *("bore", "width", "mass", "speed", "reliability", "designation", "designation.basic", "load_cases"),
    *(
        "shaft_seat",
        "shaft_seat.shaft",
        "shaft_seat.bore",
        "iso15.sizes",
        "iso15.sizes.B",
        "iso15.sizes[d: bore]",
    ),
    "case_count()",
]
FORMS = [
    *(f"({{0}} {sign} {{1}})" for sign in re.split(" ", "+ - * / ^ < == != and or otherwise")),
    *(f"{name}({{0}})" for name in re.split(" ", "abs sqrt ln exp tan given exists total highest any_case")),
    *(f"{name}({{0}})" for name in ("nominal", "lower", "tolerance", "deviation", "unchecked", "-", "not ")),
    *(f"{name}({{0}}, {{1}})" for name in ("min", "round", "ceil", "contains", "below", "interpolate")),
    *("({0} in mm)", "({0} in ({1}, {2}))", "({0} between {1} and {2})", "(if {0} then {1} else {2})"),
    *("limits({0}, {1}, {2})", '({0} noting "n")', "({0}).B", "({0}).has_tolerance", "({0})[d: {1}]"),
    *("nearest({0}, d: {1})", "(choose x from iso15.sizes.table where {0} by {1})"),
]
EXPRESSIONS = st.recursive(
    st.sampled_from(ATOMS),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner, inner),
    max_leaves=9,
)
USES = ["shall x", "shall x < x", "should x == x", 'shall false else "{x}"', "when x\n  shall x"]


@settings(max_examples=300)
@given(EXPRESSIONS, st.sampled_from(USES))
def test_any_well_formed_expression(expression, use):
    head = 'for radial_bearing, each load case\nrule r "R"\n  clause "1"'
    TARGETS["rules"].attempt(f"{head}\n  let x = {expression}\n  {use}\n")
