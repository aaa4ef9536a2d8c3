"""What the cells of a table's first rows show about its columns."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from verifier.inputs.field_values import NUMBERING, FieldReader
from verifier.inputs.libraries.cells import is_impossible_zero, plain_figure
from verifier.inputs.libraries.layout import Heading
from verifier.kinds.kind import Field, Kind
from verifier.packs.catalog import Catalog
from verifier.problems import UnreadableError
from verifier.quantities.dimensions import LENGTH
from verifier.quantities.numbers import DecimalMark, split_quantity
from verifier.quantities.units import Unit, find_unit

_CELLS_TRIED = 100
_AGREEMENT = 0.03
_MANY = 0.2
_NEARLY_ALL = 0.9
_HAS_UNIT = re.compile(r"[0-9]\s*(?:[^\W\deE]|[°'′])")
_BY = r"\s*(?:(?i:mm|мм)\s*)?[xXхХ×*]\s*"
_FIGURE = r"([0-9]+(?:[.,][0-9]+)?)"
PIECES = rf"^\s*[Øø]?([0-9.,]+)(?:{_BY}|/)[Øø]?([0-9.,]+)(?:{_BY}|/)([0-9.,]+)\s*(\pL*)\s*$"
PIECES_IN_TEXT = rf"(?:^|[\s(\[]|\pL,){_FIGURE}{_BY}{_FIGURE}{_BY}{_FIGURE}(?i:\s*(mm|мм))?(?:$|[\s)\];]|,\D)"
_PIECES_IN_TEXT = re.compile(PIECES_IN_TEXT.replace(r"\pL", r"[^\W\d]"))
_PIECES = re.compile(PIECES.replace(r"\pL", r"[^\W\d]"))


class Stated(NamedTuple):
    """A row's bare figure in some column, and the value that its designation gives for that field."""

    figure: float
    decoded: float

    def agrees(self, unit: Unit) -> bool:
        return math.isclose(unit.to_base(self.figure), self.decoded, rel_tol=_AGREEMENT)


def spread(count: int) -> range:
    """The places of the cells to try. Lists are sorted, so the first few are not typical."""
    return range(0, count, max(1, count // _CELLS_TRIED))


def has_units(heading: Heading) -> bool:
    return any(map(_HAS_UNIT.search, heading.stated))


def holds_length_units(heading: Heading) -> bool:
    """A column "Unit" is more often that of the stock, such as "pcs"."""
    units = [find_unit(cell.strip()) for cell in set(heading.stated)]
    return bool(units) and all(unit and unit.dimension == LENGTH for unit in units)


def bare_figure(text: str, field: Field) -> float | None:
    try:
        number, unit = split_quantity(
            text.strip(), field.unit, DecimalMark.COMMA if "," in text else DecimalMark.POINT
        )
    except UnreadableError:
        return None
    return number if unit is None and number > 0 else None


def holds_pieces(heading: Heading) -> bool:
    """Whether most cells are like "25x52x15"."""
    return 2 * sum(_rising(_PIECES, heading)) > len(heading.stated)


def mentions_pieces(heading: Heading) -> bool:
    """Whether many cells are like "Bearing 6205 25x52x15", and nearly all of them start with the smaller."""
    rising = list(_rising(_PIECES_IN_TEXT, heading))
    return sum(rising) > max(_MANY * len(heading.stated), _NEARLY_ALL * len(rising))


def _rising(pattern: re.Pattern[str], heading: Heading) -> Iterator[bool]:
    for found in filter(None, map(pattern.search, heading.stated)):
        first, second = (float(re.split("[.,]", piece)[0] or 0) for piece in found.groups()[:2])
        yield first < second


class Evidence:
    def __init__(self, catalog: Catalog) -> None:
        self._fields = FieldReader(catalog, DecimalMark.POINT)
        self._attributes = cache(self._fields.attributes)

    def fits(self, heading: Heading, field: Field) -> bool:
        """Whether at least half of the cells are values of the field. An empty column fits any."""
        cells = [heading.stated[place] for place in spread(len(heading.stated))]
        return 2 * sum(self._is_value(cell, field) for cell in cells) >= len(cells)

    def _is_value(self, text: str, field: Field) -> bool:
        try:
            values = self._fields.text(
                field,
                text.replace(",", ".", 1) if text.count(",") == 1 and "." not in text else text,
                field.unit,
            )
        except UnreadableError:
            plain = plain_figure(text, field)
            return self._is_value(plain, field) if plain != text else is_impossible_zero(text, field)
        pattern = field.schema.get("pattern")
        return pattern is None or re.search(pattern, str(values[field.name])) is not None

    def decoded_share(self, heading: Heading, kind: Kind, *, in_any_numbering: bool) -> float:
        cells = [heading.stated[place] for place in spread(len(heading.stated))]
        decoded = sum(any(self._readings(cell, kind, "kind", in_any_numbering)) for cell in cells)
        return decoded / len(cells) if cells else 0.0

    def is_doubtful(self, heading: Heading, kind: Kind) -> bool:
        """Whether the cells are read only by passing over letters, as a code such as "P-6001" is."""
        cells = [heading.stated[place] for place in spread(len(heading.stated))]
        return not any(
            any(self._readings(cell, kind, "kind", True))
            and not any(self._readings(cell, kind, "doubt", True))
            for cell in cells
        )

    def stated(self, names: Heading, figures: Heading, kind: Kind, field: Field) -> list[list[Stated]]:
        """For each row that has both, its figure beside each reading of its designation."""
        rows = []
        for place in spread(len(names.cells)):
            figure = bare_figure(figures.cells[place], field)
            values = self._readings(names.cells[place], kind, field.name, True) if figure else ()
            if figure and (
                row := [Stated(figure, value) for value in values if isinstance(value, float | int)]
            ):
                rows.append(row)
        return rows

    def _readings(self, text: str, kind: Kind, attribute: str, in_any_numbering: bool) -> Iterator[object]:
        field, numbering = kind.designation, kind.fields.get(NUMBERING)
        numberings: Sequence[str | None] = numbering.choices if numbering and in_any_numbering else [None]
        for each in numberings if field and len(text) < 200 else ():
            assert field is not None
            if (
                value := self._attributes(field, text.strip(), each).get(f"{field.name}.{attribute}")
            ) is not None:
                yield value
