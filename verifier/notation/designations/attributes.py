"""What rules can read of a designation. docs/designations.md describes each attribute."""

from collections.abc import Mapping
from types import MappingProxyType

ATTRIBUTES: Mapping[str, str] = MappingProxyType(
    {
        "kind": "text",
        "family": "text",
        "element": "text",
        "basic": "text",
        "prefix": "text",
        "group": "text",
        "series_code": "text",
        "series": "text",
        "diameter_series": "text",
        "bore": "mm",
        "suffixes": "text",
        "maker": "text",
        "sealed": "boolean",
        "tapered_bore": "boolean",
        "snap_ring": "boolean",
        "wider_series": "boolean",
        "departs": "text",
        "because": "text",
        "doubt": "text",
        "width_rounding": "mm",
        "second_basic": "text",
        "second_family": "text",
        "second_series": "text",
        "second_bore": "mm",
        "iso_series": "text",
        "iso_bore": "mm",
        "out_of_scope": "text",
        "inch_like": "boolean",
        "gost_like": "boolean",
    }
)
