"""Which bearings have a bore, an outside diameter and a width."""

import re
from collections.abc import Iterator

from verifier.engine.phrases import nearest_sizes
from verifier.lookup.answer import Answer, cell
from verifier.lookup.designations import NAMES_ARE_CONVENTION, family_title, plan_citation
from verifier.packs.catalog import Catalog
from verifier.quantities.display import show_number
from verifier.quantities.numbers import DecimalMark, read_quantity, split_quantity
from verifier.quantities.resolution import equal
from verifier.quantities.units import unit_named
from verifier.tables.table import Row, Scalar, Table

_LENGTH = r"[Øø⌀]? ?([0-9.,][0-9.,/ ]*(?:mm|in|inch|\")?)"
_BY = " ?[x×*х] ?"
_SIZE = re.compile(f"{_LENGTH}{_BY}{_LENGTH}(?:{_BY}{_LENGTH})?", re.IGNORECASE)
# One set of type letters for each group of series; the others only vary the ribs or the maker.
_TYPE_LETTERS = ("", "NU ", "NN ", "NA ", "QJ ", "C ")
_MILLIMETRE = unit_named("mm")


def about_size(text: str, catalog: Catalog) -> list[Answer]:
    """Without a width, every width counts."""
    found = _SIZE.fullmatch(text)
    if not found:
        return []
    typed = [each.strip() for each in found.groups() if each]
    unit = split_quantity(typed[-1], _MILLIMETRE, DecimalMark.COMMA)[1] or _MILLIMETRE
    size = [read_quantity(each, unit, DecimalMark.COMMA) for each in typed]
    if len(size) == 2 and size[1] <= size[0]:
        # 50x8 is a shaft, and 6205X2 a name.
        return []
    size[:2] = sorted(size[:2])
    sizes, products = catalog.table("iso15.sizes"), catalog.table("skf-thrust.products")
    answers = [_radial(sizes, row, catalog) for row in _rows(sizes, ("d", "D", "B"), size)]
    answers += [_thrust(products, row) for row in _rows(products, ("d", "D", "H"), size)]
    if answers:
        return answers
    wanted: dict[str, Scalar] = dict(zip(("d", "D", "B"), size, strict=False))
    nearest = f"The nearest radial sizes, with their series: {nearest_sizes(sizes, wanted, ['d', 'D', 'B'])}."
    heading = f"{' × '.join(map(show_number, size))} mm is in no table"
    return [Answer(heading, notes=(nearest,), citations=(sizes.citation, products.citation), is_found=False)]


def _rows(table: Table, columns: tuple[str, ...], size: list[float]) -> Iterator[Row]:
    for row in table.rows:
        pairs = zip((row.values[column] for column in columns), size, strict=False)
        if all(isinstance(value, float) and equal(value, wanted) for value, wanted in pairs):
            yield row


def _dimensions(table: Table, row: Row, columns: tuple[str, ...]) -> str:
    return " × ".join(cell(table, row, column).removesuffix(" mm") for column in columns) + " mm"


def _radial(sizes: Table, row: Row, catalog: Catalog) -> Answer:
    names = _names(row, catalog)
    return Answer(
        f"{_dimensions(sizes, row, ('d', 'D', 'B'))}: dimension series {row.values['series']}",
        (
            ("Least chamfer rs min", cell(sizes, row, "rs_min")),
            *(
                (family_title(family, catalog).capitalize(), ", ".join(each))
                for family, each in names.items()
            ),
        ),
        (f"{NAMES_ARE_CONVENTION} Not every type is made in every size.",) if names else (),
        (plan_citation(sizes, row),),
    )


def _thrust(products: Table, row: Row) -> Answer:
    heading = f"{_dimensions(products, row, ('d', 'D', 'H'))}: thrust bearing {row.values['designation']}"
    return Answer(heading, citations=(products.citation,))


def _names(row: Row, catalog: Catalog) -> dict[Scalar, list[str]]:
    """The basic designations that decode to this row, by family."""
    series, bore = row.values["series"], row.values["d"]
    bore_codes = [each for each in catalog.table("designations.bores").records() if each["bore"] == bore]
    candidates = dict.fromkeys(
        f"{letters}{each['code']}{bore_code['code']}"
        for each in catalog.table("designations.series").records()
        for bore_code in bore_codes
        if (each["series"], each["form"]) == (series, bore_code["form"])
        for letters in _TYPE_LETTERS
    )
    names: dict[Scalar, list[str]] = {}
    for candidate in candidates:
        name = catalog.decoder.decode(candidate, None)
        is_basic = name.get("basic") == candidate.replace(" ", "")
        if is_basic and (name.get("series"), name["bore"], name.get("departs")) == (series, bore, "none"):
            names.setdefault(name["family"], []).append(candidate)
    return names
