"""Reads single cells and rows of a library, in the words that a design's errors have."""

from functools import cached_property, lru_cache

from verifier.engine.columns.rows import Cells
from verifier.inputs.field_values import NUMBERING, FieldReader
from verifier.inputs.libraries.cells import plain_figure
from verifier.inputs.libraries.columns import Binding, Column
from verifier.inputs.libraries.library import Library
from verifier.inputs.parts import Entry, LoadCase, Part, Values
from verifier.inputs.validation import violations
from verifier.kinds.kind import CASES, Field, Kind
from verifier.packs.catalog import Catalog
from verifier.problems import InputError, Problem, UnreadableError

_TEXTS_KEPT = 20_000


class RowReader:
    """`default_numbering` holds for the rows that state none."""

    def __init__(self, library: Library, catalog: Catalog, default_numbering: str | None) -> None:
        self.library = library
        self.catalog = catalog
        self.default_numbering = default_numbering
        self._fields = FieldReader(catalog, library.mark)
        self._bound: dict[Kind, list[tuple[Column, Binding]]] = {}
        self.values = lru_cache(_TEXTS_KEPT)(self._values)
        self.attributes = lru_cache(_TEXTS_KEPT)(self._fields.attributes)

    def bound(self, kind: Kind) -> list[tuple[Column, Binding]]:
        if kind not in self._bound:
            columns = self.library.columns
            self._bound[kind] = [
                (each, each.bindings[kind.name]) for each in columns if kind.name in each.bindings
            ]
        return self._bound[kind]

    def _values(self, binding: Binding, text: str | None) -> Values:
        """Empty for a cell that states nothing. Raises `UnreadableError`."""
        if not text or self.library.is_absent(text, binding.field):
            return {}
        try:
            return self._fields.text(binding.field, text, binding.unit)
        except UnreadableError:
            if (plain := plain_figure(text, binding.field)) in (text, ""):
                raise
            return self._fields.text(binding.field, plain, binding.unit)

    def readable(self, binding: Binding, text: str | None) -> Values | None:
        try:
            return self.values(binding, text)
        except UnreadableError:
            return None

    @cached_property
    def numbering_column(self) -> tuple[Column, Binding] | None:
        bound = (each for kind in self.library.kinds for each in self.bound(kind))
        return next(((column, binding) for column, binding in bound if binding.field.name == NUMBERING), None)

    def numbering(self, text: str | None = None) -> str | None:
        stated = self.numbering_column and self.readable(self.numbering_column[1], text)
        return str(stated[NUMBERING]) if stated else self.default_numbering

    def decoded(self, field: Field, values: Values, numbering: str | None) -> Values:
        return self.attributes(field, str(values[field.name]), numbering)

    def part(self, kind: Kind, cells: Cells, line: int, part_id: str = "", notes: str = "") -> Part:
        """Raises `InputError` for the cells that cannot be read."""
        values: dict[bool, Values] = {False: {}, True: {}}
        entries: dict[bool, dict[str, Entry]] = {False: {}, True: {}}
        problems = []
        numbering = self.numbering(self.numbering_column and cells[self.numbering_column[0].key])
        if numbering and NUMBERING in kind.fields:
            values[False][NUMBERING] = numbering
        for column, binding in self.bound(kind):
            field, text = binding.field, cells[column.key] or ""
            try:
                stated = self.values(binding, text)
            except UnreadableError as error:
                problems.append(Problem(f"{field.name}: {error}", self.library.locate(line, column)))
                continue
            if stated:
                values[field.per_case] |= stated | (
                    self.decoded(field, stated, numbering) if field.is_designation else {}
                )
                entries[field.per_case][field.name] = Entry(
                    field, text.strip(), self.library.locate(line, column)
                )
        if problems:
            raise InputError(*problems)
        place = self.library.locate(line)
        cases = (LoadCase(None, values[True], entries[True], place),) if entries[True] else ()
        if cases:
            values[False][CASES] = True
        return Part(part_id, kind, values[False], entries[False], cases, place, notes)

    def problems(self, kind: Kind, cells: Cells, line: int) -> list[Problem]:
        try:
            return violations(self.part(kind, cells, line))
        except InputError as error:
            return list(error.problems)
