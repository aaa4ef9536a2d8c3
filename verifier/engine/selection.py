"""Which rules a run uses."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from verifier.problems import Location, did_you_mean, quoted, refusal


def names(pattern: str, rule: str) -> bool:
    """Whether the pattern is the rule's id, its source's id, or a wildcard that matches."""
    return pattern in (rule, rule.partition(".")[0]) or ("*" in pattern and fnmatchcase(rule, pattern))


@dataclass(frozen=True, slots=True)
class Selection:
    """With nothing selected, every rule runs that is not ignored. `places` locates the patterns."""

    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    places: Mapping[str, Location] = field(default_factory=dict, compare=False)

    def __contains__(self, rule: str) -> bool:
        if self.select and not any(names(pattern, rule) for pattern in self.select):
            return False
        return not (self.ignore and any(names(pattern, rule) for pattern in self.ignore))

    def check(self, rules: Collection[str]) -> None:
        """A misspelt id must not switch every rule off in silence."""
        for pattern in (*self.select, *self.ignore):
            if not any(names(pattern, rule) for rule in rules):
                known = [*rules, *{rule.partition(".")[0] for rule in rules}]
                message = f"no rule or source is called {quoted(pattern)}{did_you_mean(pattern, known)}"
                raise refusal(message, self.places.get(pattern, ""))
