"""Physical dimensions. Revolutions, angles and the two kinds of temperature are each their own."""

from __future__ import annotations

from typing import NamedTuple


class Dimension(NamedTuple):
    """The power of each base quantity."""

    length: int = 0
    force: int = 0
    time: int = 0
    revolutions: int = 0
    angle: int = 0
    mass: int = 0
    temperature: int = 0
    temperature_difference: int = 0

    def times(self, other: Dimension) -> Dimension:
        return Dimension(*(a + b for a, b in zip(self, other, strict=True)))

    def power(self, exponent: int) -> Dimension:
        return Dimension(*(a * exponent for a in self))

    def root(self) -> Dimension | None:
        return None if any(a % 2 for a in self) else Dimension(*(a // 2 for a in self))

    @property
    def symbol(self) -> str:
        """The product of base units in which values of this dimension are held."""

        def side(sign: int) -> str:
            powers = [(unit, sign * power) for unit, power in zip(_BASE_UNITS, self, strict=True)]
            return "·".join(unit + (f"^{power}" if power > 1 else "") for unit, power in powers if power > 0)

        return f"{side(1) or '1'}/{side(-1)}" if side(-1) else side(1)

    @property
    def name(self) -> str:
        return _NAMES.get(self, f"a quantity in {self.symbol}")


_BASE_UNITS = ("mm", "N", "min", "rev", "deg", "kg", "°C", "K")

PLAIN = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
FORCE = Dimension(force=1)
STRESS = Dimension(force=1, length=-2)
TORQUE = Dimension(force=1, length=1)
TIME = Dimension(time=1)
REVOLUTIONS = Dimension(revolutions=1)
SPEED = Dimension(revolutions=1, time=-1)
ANGLE = Dimension(angle=1)
MASS = Dimension(mass=1)
TEMPERATURE = Dimension(temperature=1)
TEMPERATURE_DIFFERENCE = Dimension(temperature_difference=1)
EXPANSION = Dimension(temperature_difference=-1)
VISCOSITY = Dimension(length=2, time=-1)

_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    AREA: "an area",
    FORCE: "a force",
    STRESS: "a stress",
    TORQUE: "a torque",
    TIME: "a time",
    REVOLUTIONS: "a number of revolutions",
    SPEED: "a rotational speed",
    ANGLE: "an angle",
    MASS: "a mass",
    TEMPERATURE: "a temperature",
    TEMPERATURE_DIFFERENCE: "a temperature difference",
    EXPANSION: "an expansion coefficient",
    VISCOSITY: "a viscosity",
}
