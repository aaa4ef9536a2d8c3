"""What a bearing's name says about it, and its row in the tables."""

from collections.abc import Iterator, Mapping

from verifier.lookup.answer import Answer, cell, cells, sentence
from verifier.packs.catalog import Catalog
from verifier.tables.table import Row, Scalar, Table, show_scalar

_PLAN = {"d": "Bore d", "D": "Outside diameter D", "B": "Width B", "rs_min": "Least chamfer rs min"}
_PRODUCT = {
    "d": "Bore d",
    "D": "Outside diameter D",
    "H": "Height H",
    "C": "Dynamic load rating C",
    "C0": "Static load rating C0",
    "Pu": "Fatigue load limit Pu",
    "A": "Minimum load factor A",
    "reference_speed": "Reference speed",
    "limiting_speed": "Limiting speed",
    "mass": "Mass",
    "da": "Shaft abutment da, min",
    "Da": "Housing abutment Da, max",
    "ra": "Fillet ra, max",
}
NAMES_ARE_CONVENTION = "Names follow makers' conventions, which ISO 15 does not define."

Attributes = Mapping[str, Scalar]


def about_designation(text: str, catalog: Catalog, numbering: str | None) -> list[Answer]:
    name = catalog.decoder.decode(text, numbering)
    if "out_of_scope" in name:
        return [
            Answer(
                f"{text} is {name['out_of_scope']}", notes=("Our tables do not cover it.",), is_found=False
            )
        ]
    if "basic" not in name:
        may_be_gost = name.get("gost_like") and numbering != "gost"
        return (
            [Answer(f"{text} may be a GOST number; add --numbering gost", is_found=False)]
            if may_be_gost
            else []
        )
    if "series" not in name:
        return [_listed(text, name, catalog)]
    return [_planned(name, reading, catalog) for reading in ("", "second_") if f"{reading}basic" in name]


def plan_citation(sizes: Table, row: Row) -> str:
    return f"{sizes.source}, Table {row.values['table']}" if row.values["table"] else sizes.citation


def family_title(family: Scalar, catalog: Catalog) -> str:
    row = catalog.table("designations.families").find(["family"], [family])
    return str(row.values["title"] if row else family)


def _planned(name: Attributes, reading: str, catalog: Catalog) -> Answer:
    basic, family, series, bore = (name[reading + key] for key in ("basic", "family", "series", "bore"))
    heading = f"{basic}: {family_title(family, catalog)}, dimension series {series}"
    sizes = catalog.table("iso15.sizes")
    row = sizes.find(["series", "d"], [series, bore])
    if row is None:
        why = f"Series {series} has no size with a bore of {show_scalar(bore, sizes.columns['d'].unit)}."
        return Answer(heading, notes=(why,), citations=(sizes.citation,), is_found=False)
    notes = ("This is another reading of the same text.",) if reading else tuple(_departures(name))
    return Answer(
        heading, cells(sizes, row, _PLAN), (*notes, NAMES_ARE_CONVENTION), (plan_citation(sizes, row),)
    )


def _departures(name: Attributes) -> Iterator[str]:
    if "because" in name:
        what = "size" if name["departs"] == "size" else "width"
        yield sentence(f"this bearing's {what} may differ from these figures: {name['because']}")
    elif name.get("wider_series"):
        yield "A sealed bearing of this size is usually made in a wider series."


def _listed(text: str, name: Attributes, catalog: Catalog) -> Answer:
    products = catalog.table("skf-thrust.products")
    title = family_title(name["family"], catalog)
    row = products.find(["basic"], [name["basic"]])
    if row is None:
        why = "The product table does not list it."
        return Answer(
            f"{name['basic']}: {title}", notes=(why,), citations=(products.citation,), is_found=False
        )
    listed_as = cell(products, row, "designation")
    is_same = "".join(listed_as.split()) == "".join(text.upper().split())
    notes = (
        ()
        if is_same
        else (f"These are the figures of the table's {listed_as}; another design or make may differ.",)
    )
    return Answer(f"{listed_as}: {title}", cells(products, row, _PRODUCT), notes, (products.citation,))
