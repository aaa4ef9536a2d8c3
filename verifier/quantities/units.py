"""The units that we read. Values are held in mm, N, min, rev, deg, kg, °C and K."""

import math
from typing import NamedTuple

from verifier.problems import UnreadableError, did_you_mean, listed, quoted
from verifier.quantities import dimensions as dim
from verifier.quantities.dimensions import Dimension


class Unit(NamedTuple):
    symbol: str
    dimension: Dimension
    scale: float = 1.0
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        return number * self.scale + self.offset

    def from_base(self, value: float) -> float:
        return (value - self.offset) / self.scale

    @property
    def must_be_written(self) -> bool:
        """Whether a bare number would be a guess, such as between N and kN."""
        return self.dimension in (dim.FORCE, dim.ANGLE, dim.TIME)


ONE = Unit("", dim.PLAIN)
_POUND_FORCE = 0.45359237 * 9.80665

# Each unit with its other spellings. The first of a dimension is the one that results are shown in.
_UNITS: list[tuple[Unit, str]] = [
    (ONE, ""),
    (Unit("%", dim.PLAIN, 0.01), "percent"),
    (Unit("‰", dim.PLAIN, 0.001), "permille permil"),
    (Unit("mm", dim.LENGTH), "millimetre millimetres millimeter millimeters мм 毫米 ㎜"),
    (Unit("µm", dim.LENGTH, 0.001), "um micron microns мкм"),
    (Unit("cm", dim.LENGTH, 10), "см"),
    (Unit("m", dim.LENGTH, 1000), "metre metres meter meters м"),
    (Unit("in", dim.LENGTH, 25.4), "inch inches in. \" '' ″ ”"),
    (Unit("µin", dim.LENGTH, 25.4e-6), "uin"),
    (Unit("mm²", dim.AREA), ""),
    (Unit("kN", dim.FORCE, 1000), "кН"),
    (Unit("N", dim.FORCE), "newton newtons Н"),
    (Unit("daN", dim.FORCE, 10), ""),
    (Unit("MN", dim.FORCE, 1e6), ""),
    (Unit("kgf", dim.FORCE, 9.80665), "kp кгс"),
    (Unit("lbf", dim.FORCE, _POUND_FORCE), ""),
    (Unit("N/mm²", dim.STRESS), "MPa"),
    (Unit("GPa", dim.STRESS, 1000), ""),
    (Unit("N·m", dim.TORQUE, 1000), "Nm"),
    (Unit("h", dim.TIME, 60), "hr hrs hour hours ч"),
    (Unit("min", dim.TIME), "minute minutes"),
    (Unit("s", dim.TIME, 1 / 60), "sec second seconds"),
    (Unit("Mrev", dim.REVOLUTIONS, 1e6), ""),
    (Unit("rev", dim.REVOLUTIONS), "revolutions"),
    (Unit("r/min", dim.SPEED), "rpm rev/min 1/min /min min-1 U/min об/мин"),
    (Unit("r/s", dim.SPEED, 60), "rev/s rps"),
    (Unit("rad/s", dim.SPEED, 30 / math.pi), ""),
    (Unit("°", dim.ANGLE), "deg degree degrees"),
    (Unit("arcmin", dim.ANGLE, 1 / 60), "' ′"),
    (Unit("rad", dim.ANGLE, 180 / math.pi), ""),
    (Unit("mrad", dim.ANGLE, 0.18 / math.pi), ""),
    (Unit("kg", dim.MASS), "кг"),
    (Unit("g", dim.MASS, 0.001), ""),
    (Unit("lb", dim.MASS, 0.45359237), "lbs"),
    (Unit("g/h", Dimension(mass=1, time=-1), 0.001 / 60), ""),
    (Unit("°C", dim.TEMPERATURE), "degC C ℃ °С"),
    (Unit("°F", dim.TEMPERATURE, 5 / 9, -32 * 5 / 9), "degF F ℉"),
    (Unit("K", dim.TEMPERATURE_DIFFERENCE), ""),
    (Unit("1/K", dim.EXPANSION), "/K K-1 1/°C /°C"),
    (Unit("µm/(m·K)", dim.EXPANSION, 1e-6), "um/(m·K) µm/m/K um/m/K µm/mK ppm/K ppm/°C"),
    (Unit("mm²/s", dim.VISCOSITY, 60), "cSt"),
    (Unit("m/s", Dimension(length=1, time=-1), 60_000), ""),
]
_SIGNS = str.maketrans(
    {"μ": "µ", "²": "2", "⁻": "-", "−": "-", "¹": "1", "º": "°", "˚": "°", "*": "·", "^": None, " ": None}
)
_BY_SPELLING = {
    spelling.translate(_SIGNS): unit for unit, others in _UNITS for spelling in (unit.symbol, *others.split())
}
# Any letter case will do, except where it changes the meaning: mN is not MN.
_BY_FOLDED = {spelling.casefold(): unit for spelling, unit in _BY_SPELLING.items() if spelling != "MN"}
_OTHER_UNITS = ("mPa", "Mrad", "nm")
_KELVIN = Unit("K", dim.TEMPERATURE, 1, -273.15)


def units_of(dimension: Dimension) -> list[Unit]:
    return [unit for unit, _ in _UNITS if unit.dimension == dimension]


def usual_unit(dimension: Dimension) -> Unit:
    return next(iter(units_of(dimension)), Unit(dimension.symbol, dimension))


def find_unit(spelling: str) -> Unit | None:
    """The unit with this spelling, in any letter case that leaves no doubt."""
    plain = spelling.translate(_SIGNS)
    return None if plain in _OTHER_UNITS else _BY_SPELLING.get(plain) or _BY_FOLDED.get(plain.casefold())


def unit_named(spelling: str) -> Unit:
    """The unit that a pack names. Packs must get the letter case right."""
    unit = _BY_SPELLING.get(spelling.translate(_SIGNS))
    if unit is None:
        raise UnreadableError(f"unknown unit {quoted(spelling)}{did_you_mean(spelling, _BY_SPELLING)}")
    return unit


def unit_for(spelling: str, dimension: Dimension) -> Unit:
    """The unit that a user wrote after a value of this dimension."""
    unit = find_unit(spelling)
    if unit is not None and unit.dimension == dimension:
        return unit
    if dimension == dim.TEMPERATURE and spelling == "K":
        return _KELVIN
    if dimension == dim.TEMPERATURE_DIFFERENCE and unit is not None and unit.dimension == dim.TEMPERATURE:
        return Unit(unit.symbol, dimension, unit.scale)
    choices = listed([unit.symbol or "no unit" for unit in units_of(dimension)], "or")
    if unit is None:
        raise UnreadableError(f"unknown unit {quoted(spelling)}; {dimension.name} takes {choices}")
    raise UnreadableError(
        f"{quoted(spelling)} is for {unit.dimension.name}, but {dimension.name} takes {choices}"
    )
