"""What the author of a rule may have meant by a name that means nothing."""

from collections.abc import Iterable

from verifier.kinds.kind import Kind
from verifier.problems import did_you_mean

_WORDS = {
    **dict.fromkeys(("yes", "true"), "write true"),
    **dict.fromkeys(("no", "false"), "write false"),
    **dict.fromkeys(("null", "none", "nil", "empty"), "test for an absent field with given(field)"),
}


def advice_on(name: str, known: Iterable[str], kind: Kind, sources: Iterable[str]) -> str:
    """The end of the message. `sources` are the ids of those that are loaded."""
    if name.lower() in _WORDS:
        return f"; {_WORDS[name.lower()]}"
    if name.endswith(("²", "³")):
        return f"; write {name[:-1]}^{2 if name.endswith('²') else 3}"
    if any(name in field.choices for field in kind.fields.values()):
        return f'; a choice is a text, so write "{name}"'
    for source in sources:
        if source == name:
            return f"; add 'use {source}' below the 'source' line"
        if source.partition("-")[0] == name:
            return f"; add 'use {source} as {name}' below the 'source' line, and write {name}.NAME"
    return did_you_mean(name, known)
