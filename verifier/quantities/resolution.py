"""The one resolution at which values are compared."""

RESOLUTION = 1e-9


def equal(a: float, b: float) -> bool:
    return abs(a - b) <= RESOLUTION * max(1.0, abs(a), abs(b))


def at_most(a: float, b: float) -> bool:
    return a <= b or equal(a, b)


def less(a: float, b: float) -> bool:
    return a < b and not equal(a, b)
