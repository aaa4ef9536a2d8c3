"""The pictures of a part. Each is left out where the part lacks what it shows."""

from verifier.engine.results import PartReport
from verifier.packs.catalog import Catalog
from verifier.reports.pictures.canvas import Figure
from verifier.reports.pictures.fits import clearances, tolerance_zones
from verifier.reports.pictures.load_plane import load_plane
from verifier.reports.pictures.ring_section import ring_section
from verifier.reports.pictures.subject import Subject


def figures_of(part: PartReport, catalog: Catalog) -> tuple[Figure, ...]:
    subject = Subject(part, catalog)
    drawn = (draw(subject) for draw in (tolerance_zones, clearances, load_plane, ring_section))
    return tuple(figure for figure in drawn if figure)
