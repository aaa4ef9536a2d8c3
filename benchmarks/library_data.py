"""Writes seeded libraries for the benchmark, and the reference tables that the peers join them to."""

import csv
import random
from collections.abc import Iterable, Iterator
from pathlib import Path

STANDARDS = Path(__file__).resolve().parent.parent / "standards"
WRONG_SHARE = 0.02

_DEEP_GROOVE = ("", "/C3", "-2RS1", "-2RS1/C3", "-2Z", "-2Z/C3", " ZZ", " DDU", " LLU", " M", " M/C3", "-RS")
_ANGULAR = ("", " BEP", " BECBP", " BECBM", " BEGAP", " B-TVP")
_CYLINDRICAL = ("", " ECP", " ECP/C3", " ECM", " ECM/C3", " ECJ", "-E-TVP2")
_SPHERICAL = ("", " E", " E/C3", " CC/W33", " CC/C3W33", " CA/W33", "-E1")
# The start of a designation, its dimension series, the largest bore, and the suffixes that it is sold with.
_RANGES = [
    ("60", "10", 400, _DEEP_GROOVE),
    ("62", "02", 300, _DEEP_GROOVE),
    ("63", "03", 200, _DEEP_GROOVE),
    ("64", "04", 100, _DEEP_GROOVE),
    ("619", "19", 400, _DEEP_GROOVE),
    ("160", "00", 300, _DEEP_GROOVE),
    ("72", "02", 200, _ANGULAR),
    ("73", "03", 200, _ANGULAR),
    *((f"{form} 2", "02", 300, _CYLINDRICAL) for form in ("NU", "NJ", "NUP")),
    *((f"{form} 3", "03", 240, _CYLINDRICAL) for form in ("NU", "NJ", "NUP")),
    *((f"{form} 22", "22", 300, _CYLINDRICAL) for form in ("NU", "NJ")),
    *((f"2{series}", series, 400, _SPHERICAL) for series in ("22", "23")),
]

Row = dict[str, str]


def _read(name: str) -> list[Row]:
    with (STANDARDS / name).open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def _write(path: Path, header: str, rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream, lineterminator="\n").writerows([header.split(",")])
        csv.writer(stream, lineterminator="\n").writerows(rows)


def _radial_catalogue() -> list[tuple[str, str, str, str, str]]:
    sizes = _read("iso15/sizes.csv")
    return [
        (f"{start}{int(size['d']) // 5:02}{suffix}", size["d"], size["D"], size["B"], size["rs_min"])
        for start, series, largest, suffixes in _RANGES
        for size in sizes
        if size["series"] == series and 20 <= float(size["d"]) <= largest and float(size["d"]) % 5 == 0
        if size["rs_min"].replace(".", "").isdigit()
        for suffix in suffixes
    ]


def _part_number(place: int) -> str:
    """Distinct, and in no order."""
    return f"BRG-{place * 7_919_311 % 100_000_000:08}"


def write_radial(library: Path, reference: Path, count: int) -> None:
    """A wrong row has the size of another bearing, or one dimension mistyped."""
    catalogue, chance = _radial_catalogue(), random.Random(1)

    def rows() -> Iterator[list[str]]:
        for place in range(count):
            row = [_part_number(place), *chance.choice(catalogue)]
            if chance.random() < WRONG_SHARE:
                other = chance.choice(catalogue)
                if chance.random() < 0.5 and other[1] != row[2]:
                    row[2:] = other[1:]
                else:
                    cell = chance.choice((2, 3, 4))
                    row[cell] = f"{float(row[cell]) - chance.choice((1, 2, 3)):g}"
            yield row

    _write(reference, "designation,ref_d,ref_D,ref_B,ref_chamfer", catalogue)
    _write(library, "id,designation,d,D,B,chamfer", rows())


def write_thrust(library: Path, reference: Path, count: int) -> None:
    """Each row has its own loads and speed. A wrong one has too much radial load, or too much speed."""
    products, chance = _read("skf-thrust/products.csv"), random.Random(2)

    def rows() -> Iterator[tuple[object, ...]]:
        for place in range(count):
            product = chance.choice(products)
            axial = float(product["C"]) * chance.uniform(0.05, 0.1)
            radial = axial * chance.uniform(0, 0.25)
            speed = float(product["reference_speed"]) * chance.uniform(0.05, 0.4)
            if chance.random() < WRONG_SHARE:
                if chance.random() < 0.5:
                    radial = axial * chance.uniform(0.6, 1)
                else:
                    speed = float(product["limiting_speed"]) * chance.uniform(1.1, 1.5)
            life, temperature = chance.choice((5000, 8000, 10000, 12000)), chance.randrange(40, 110)
            loads = f"{axial:.1f}", f"{radial:.1f}"
            yield _part_number(place), product["designation"], *loads, round(speed), life, temperature

    columns = ("designation", "C", "C0", "A", "reference_speed", "limiting_speed")
    _write(reference, ",".join(columns), ([product[name] for name in columns] for product in products))
    header = "id,designation,Fa [kN],Fr [kN],speed [r/min],required_life [h],operating_temperature [°C]"
    _write(library, header, rows())
