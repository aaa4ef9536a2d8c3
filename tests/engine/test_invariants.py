"""What must never change a verdict, tried on the parts of the built-in examples and of the samples."""

import random
from dataclasses import replace

import pytest

import verifier
from verifier.engine.results import Verdict
from verifier.files.yaml_nodes import read_single
from verifier.inputs.validation import violations
from verifier.kinds.kind import CASES
from verifier.packs.catalog import load_catalog
from verifier.quantities.units import units_of
from verifier.review.examples import example_files, read_examples, results_for

EXCEPTIONS = {
    "it is the requirement, or makes the standard's own one stricter": """
        required_clearance relative_clearance fitted_bore required_static_safety reliability
        """,
    "it states again what other fields say, and it is their disagreement that fails": """
        nominal_diameter designation dimension_series total_test_force
        skf-thrust.dimensions:bore skf-thrust.dimensions:outside_diameter skf-thrust.dimensions:height
        iso3548.flange-type:flange_diameter iso3548.flange-type:undercut_length
        iso3548.flange-type:transition_length
        """,
    "it departs from the usual case, which its absence stands for": """
        flange steel_backing machined_after_plating metallic measured_by guide_edition bore_temperature
        skf-thrust.life:dynamic_load_rating iso281.time-shares:time_share iso3548.test-force:groove_area
        """,
    "without it there is no such feature, arrangement, duty or inspection": """
        shaft_seat housing_seat dimension_a3 groove_distance opposing_designation
        opposing_spring_preload radial_location pressure_centre_distance measured_height load_cases
        skf-thrust.height-tolerance:height
        """,
}
EXCUSED = {name for names in EXCEPTIONS.values() for name in names.split()}


@pytest.fixture(scope="module")
def catalog():
    return load_catalog()


@pytest.fixture(scope="module")
def examples_by_file(catalog):
    return [list(read_examples(path, catalog, [])) for path in example_files(catalog.packs[0])]


def without(holder, name):
    return replace(
        holder,
        values={key: value for key, value in holder.values.items() if key.partition(".")[0] != name},
        entries={key: entry for key, entry in holder.entries.items() if key != name},
    )


def removals(part):
    for name in sorted({*part.entries, *(name for case in part.cases for name in case.entries)}):
        yield name, replace(without(part, name), cases=tuple(without(case, name) for case in part.cases))
    if part.cases:
        yield CASES, replace(without(part, CASES), cases=())


def with_a_neighbour(part, name, others):
    """The part with each further field, in turn, that the examples of the same file give."""
    stated = {key: other for other in others if other.kind is part.kind for key in other.entries}
    for key, other in stated.items():
        if key not in part.entries and key != name:
            values = {each: value for each, value in other.values.items() if each.partition(".")[0] == key}
            yield replace(
                part, values=part.values | values, entries={**part.entries, key: other.entries[key]}
            )


def test_leaving_out_a_measurement_never_clears_a_failure(catalog, examples_by_file):
    """A rule that still fails, or is an unchecked 'shall', keeps its part from passing."""
    cleared, tried = set(), 0
    for examples in examples_by_file:
        for example in (each for each in examples if Verdict.FAIL in each.expected):
            for name, part in removals(example.part):
                if violations(part) or not EXCUSED.isdisjoint({name, f"{example.rule}:{name}"}):
                    continue
                tried += 1
                results = results_for(replace(example, part=part), catalog)
                if any(each.blocks for each in results):
                    continue
                # It may have been the only sign of a feature, such as a groove. Any other sign must then do.
                fuller = with_a_neighbour(part, name, [each.part for each in examples])
                again = (
                    each for other in fuller for each in results_for(replace(example, part=other), catalog)
                )
                if not any(each.blocks and name in each.explanation.missing for each in again):
                    cleared.add(f"{example.rule}:{name}")
    assert tried > 500
    assert sorted(cleared) == []


def test_a_sample_that_fails_does_not_pass_with_a_field_left_out(root):
    for path in sorted(root.glob("samples/*-fail.design.yaml")):
        for part in read_single(path).as_data()["parts"]:
            if verifier.check(part).status == "fail":
                for name in part.keys() - EXCUSED:
                    report = verifier.check({key: value for key, value in part.items() if key != name})
                    assert report.errors or report.status != "pass", (path.name, name)


def retyped(holder, chance):
    """The fields in another order, and each figure in another unit."""
    fields = {}
    for name, entry in chance.sample(list(holder.entries.items()), len(holder.entries)):
        values, value = holder.values, holder.values[name]
        unit = chance.choice(units_of(entry.field.unit.dimension)) if entry.field.unit.symbol else None

        def figure(base, unit=unit):
            return f"{unit.from_base(base):.15e} {unit.symbol}"

        if unit is None or not unit.symbol or f"{name}.iso_class" in values or f"{name}.psi" in values:
            fields[name] = entry.place.as_data()
        elif values.get(f"{name}.has_tolerance"):
            fields[name] = {"min": figure(values[f"{name}.lower"]), "max": figure(values[f"{name}.upper"])}
            fields[name] |= {"nominal": figure(value)} if values[f"{name}.has_nominal"] else {}
        else:
            fields[name] = figure(value)
    return fields


def verdicts(report):
    assert report.errors == ()
    return {part.id: {(each.rule, each.case): each.verdict for each in part.results} for part in report.parts}


def test_units_and_the_order_of_keys_and_parts_change_no_verdict(examples_by_file):
    chance = random.Random(8)
    parts = [each.part for examples in examples_by_file for each in examples]
    parts = chance.sample(
        [part for part in parts if not any(e.field.reference for e in part.entries.values())], 400
    )

    def design(fields_of):
        return [
            {"id": number, "kind": part.kind.name, CASES: [fields_of(case) for case in part.cases]}
            | fields_of(part)
            if part.cases
            else {"id": number, "kind": part.kind.name} | fields_of(part)
            for number, part in enumerate(parts)
        ]

    as_typed = design(lambda holder: {name: entry.place.as_data() for name, entry in holder.entries.items()})
    changed = design(lambda holder: retyped(holder, chance))
    chance.shuffle(changed)
    assert verdicts(verifier.check(changed)) == verdicts(verifier.check(as_typed))


def test_nor_does_the_order_of_load_cases_or_of_parts_that_name_each_other(root):
    parts = read_single(root / "samples/extruder.design.yaml").as_data()["parts"]
    turned = [part | ({CASES: part[CASES][::-1]} if CASES in part else {}) for part in reversed(parts)]
    assert verdicts(verifier.check(turned)) == verdicts(verifier.check(parts))
