"""What would make a failing part pass. Each suggestion is run through the rules before it is given."""

from verifier.review.suggestions.advice import Advice, suggestions_for

__all__ = ["Advice", "suggestions_for"]
