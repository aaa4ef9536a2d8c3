"""The limits of an ISO 286 class or fit, and of an ISO 12129 callout."""

import re

from verifier.lookup.answer import Answer, cell, cells, sentence
from verifier.packs.catalog import Catalog
from verifier.problems import UnreadableError, listed
from verifier.quantities.display import show, show_number
from verifier.quantities.numbers import DecimalMark, read_quantity
from verifier.quantities.resolution import at_most
from verifier.quantities.units import unit_named

_SIZE = r"(?:[ØøΦφ⌀∅] ?)?([0-9]+(?:[.,][0-9]+)?)(?: ?mm)? ?"
_CLASS = "([A-Za-z]{1,2} ?[0-9]{1,2})"
_FIT = re.compile(f"{_SIZE}{_CLASS}(?: ?[/-]? ?{_CLASS})?")
_CALLOUT = re.compile(f"{_SIZE}_?PSI ?([0-9]+(?:[.,][0-9]+)?) ?‰?", re.IGNORECASE)
_MILLIMETRE, _MICROMETRE, _PER_MILLE = map(unit_named, ("mm", "µm", "‰"))
_OF_THE_ZONE = {
    "upper": "Shaft, upper deviation",
    "lower": "Shaft, lower deviation",
    "min_clearance": "Least clearance",
    "max_clearance": "Greatest clearance",
}


def about_fit(text: str, catalog: Catalog) -> list[Answer]:
    found = _CALLOUT.fullmatch(text) or _FIT.fullmatch(text)
    if not found:
        return []
    size = read_quantity(found[1], _MILLIMETRE, DecimalMark.COMMA)
    if found.re is _CALLOUT:
        return [_callout(size, read_quantity(found[2].replace(",", "."), _PER_MILLE), catalog)]
    classes = [each.replace(" ", "") for each in found.groups()[1:] if each]
    try:
        return [_fit(size, classes, catalog)]
    except UnreadableError as error:
        return [Answer(f"{text}: {error}", is_found=False)]


def _limits(size: float, lower: float, upper: float) -> str:
    deviations = "/".join(
        ("+" if each > 0 else "") + show_number(_MICROMETRE.from_base(each)) for each in (upper, lower)
    )
    places = max(3, *(len(f"{size + each:.6f}".rstrip("0").partition(".")[2]) for each in (lower, upper)))
    return f"{deviations} µm, or {size + lower:.{places}f} to {size + upper:.{places}f} mm"


def _fit(size: float, classes: list[str], catalog: Catalog) -> Answer:
    deviations = {name: catalog.tolerance_classes.deviations(size, name) for name in classes}
    members = {"Hole" if name[0].isupper() else "Shaft": name for name in sorted(classes)}
    if len(members) < len(classes):
        raise UnreadableError(
            "a fit is a hole's class in capitals and a shaft's in small letters, as in H7/g6"
        )
    facts = [(f"{member} {name}", _limits(size, *deviations[name])) for member, name in members.items()]
    heading = f"{show_number(size)} {'/'.join(members.values())}"
    if len(members) == 2:
        hole, shaft = deviations[members["Hole"]], deviations[members["Shaft"]]
        character, play = _play(hole[0] - shaft[1], hole[1] - shaft[0])
        heading, facts = f"{heading}: {character} fit", [*facts, *play]
    tables = [catalog.table(f"iso286.{name}") for name in ("grades", "deviations")]
    rows = [(table, row) for table in tables if (row := table.find(["size"], [size]))]
    notes = (
        f"In {table.title}, {name} is {cell(table, row, name)}." for table, row in rows for name in row.marks
    )
    citations = (f"{table.citation} ({table.describe(row)})" for table, row in rows)
    return Answer(heading, tuple(facts), tuple(notes), tuple(citations))


def _play(least: float, most: float) -> tuple[str, list[tuple[str, str]]]:
    if at_most(0, least):
        character, figures = "clearance", {"Least clearance": least, "Greatest clearance": most}
    elif at_most(most, 0):
        character, figures = "interference", {"Least interference": -most, "Greatest interference": -least}
    else:
        character, figures = "transition", {"Greatest clearance": most, "Greatest interference": -least}
    return character, [(label, show(figure, _MICROMETRE)) for label, figure in figures.items()]


def _callout(size: float, psi: float, catalog: Catalog) -> Answer:
    table, zones = catalog.table("iso12129.table1"), catalog.table("iso12129.zones")
    heading = f"{show_number(size)} PSI {show_number(_PER_MILLE.from_base(psi))}: plain bearing fit"
    row = table.find(["size", "psi"], [size, psi])
    if row is None:
        known = listed(show(each, _PER_MILLE) for each in zones.distinct("psi"))
        why = table.outside if zones.find(["psi"], [psi]) else f"there is no such zone; the zones are {known}"
        return Answer(heading, notes=(sentence(why),), citations=(table.citation,), is_found=False)
    facts = (*cells(table, row, _OF_THE_ZONE), ("Bore", f"H{cell(table, row, 'bore_grade')}"))
    derived = "The table does not print the bore's grade; it follows from the greatest clearance."
    return Answer(heading, facts, (derived,), (f"{table.citation} ({table.describe(row)})",))
