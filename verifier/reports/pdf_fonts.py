"""Finds fonts for a PDF's text: Typst's own where they suffice, so that it looks alike on every machine."""

import re
import unicodedata
from dataclasses import dataclass

import typst

from verifier.problems import listed

_OWN = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")
_CHINESE = (
    "Noto Serif CJK SC",
    "Source Han Serif SC",
    "Songti SC",
    "SimSun",
    "Noto Sans CJK SC",
    "Microsoft YaHei",
)
_EAST_ASIAN = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH")
_EXAMPLES = 5


@dataclass(frozen=True, slots=True)
class FontChoice:
    """`missing` are the characters that no font has."""

    fonts: typst.Fonts
    families: tuple[str, ...]
    missing: str

    def spelt_out(self, text: str) -> str:
        """An empty box would lose a name, and make two names look alike."""
        return text.translate({ord(each): f"[{_code(each)}]" for each in self.missing})

    @property
    def remarks(self) -> list[str]:
        if not self.missing:
            return []
        examples = [f"{each} ({_code(each)})" for each in self.missing[:_EXAMPLES]]
        more = [f"{len(self.missing) - _EXAMPLES:,} more"] if len(self.missing) > _EXAMPLES else []
        scripts = {unicodedata.name(each, "").partition(" ")[0] for each in self.missing}
        cure = (
            f"a font for Chinese, Japanese and Korean, such as {_CHINESE[0]} (fonts-noto-cjk on Debian)"
            if scripts.intersection(_EAST_ASIAN)
            else "a font that has them, such as one of the Noto family"
        )
        return [
            f"no font here has {listed([*examples, *more])}, so the PDF shows their codes; install {cure}"
        ]


def choose_fonts(text: str) -> FontChoice:
    fonts = typst.Fonts(include_system_fonts=False)
    missing = _not_covered("".join(dict.fromkeys(re.findall(r"[^\x00-\x7f]", text))), fonts)
    if missing:
        fonts = typst.Fonts()
        missing = _not_covered(missing, fonts)
    installed = set(fonts.families())
    return FontChoice(fonts, (*_OWN, *(each for each in _CHINESE if each in installed)), missing)


def _code(character: str) -> str:
    return f"U+{ord(character):04X}"


def _escaped(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _not_covered(characters: str, fonts: typst.Fonts) -> str:
    """Typst names the text that it has no glyph for only when asked for PDF/A."""
    probe = "\n".join(f'#par("{_escaped(each)}")' for each in characters)
    try:
        typst.compile(probe.encode(), font_paths=fonts, pdf_standards="a-2b")
    except typst.TypstError as error:
        named = set(re.findall(r'"(.|\\u\{\w+\})"', error.diagnostic))
        return "".join(each for each in characters if named & {each, _escaped(each)}) or characters
    return ""
