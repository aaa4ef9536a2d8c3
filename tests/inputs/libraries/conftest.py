from functools import cache

import pytest

import verifier
from verifier.packs.catalog import load_catalog


@pytest.fixture
def audit(tmp_path, monkeypatch):
    """Checks a library with this text or these bytes."""
    monkeypatch.setattr("verifier.checking.load_catalog", _catalog)

    def run(content, name="parts.csv", **options):
        path = tmp_path / name
        if content is not None:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return verifier.check(path, **options)

    return run


@cache
def _catalog(packs):
    return load_catalog(packs)


@pytest.fixture
def sizes():
    """Each part's line, id and boundary dimensions in mm. The run must have had no errors."""

    def of(report, *, errors=0):
        assert len(report.errors) == errors, report.errors
        names = ("bore", "outside_diameter", "width")
        values = [(part, [part.part.values.get(name) for name in names]) for part in report.parts]
        return [(part.line, part.id, *(each and round(each, 6) for each in found)) for part, found in values]

    return of


@pytest.fixture
def uses():
    """The field of each header that was used."""

    def of(report):
        assert report.batches, report.errors
        return {each.header: each.field for each in report.batches[0].file.columns if each.field}

    return of
