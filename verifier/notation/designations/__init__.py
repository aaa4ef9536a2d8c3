"""Bearing designations: what a name such as 6205-2RS says about the bearing."""

from verifier.notation.designations.attributes import ATTRIBUTES
from verifier.notation.designations.decoder import Decoder

__all__ = ["ATTRIBUTES", "Decoder"]
