"""The sign-off report as one HTML file, which fetches nothing."""

from base64 import b64encode
from hashlib import sha256
from typing import BinaryIO

from jinja2 import Environment, StrictUndefined

from verifier.engine.report import Report
from verifier.reports.document.composition import document_of
from verifier.reports.palette import COLOURS
from verifier.reports.templates import as_data, template


def write(report: Report, stream: BinaryIO) -> None:
    colours = "".join(f"--{name}: {colour};" for name, colour in COLOURS.items())
    style = f":root {{{colours}}}\n{template('screen.css')}{template('paper.css')}"
    script = template("filter.js")
    environment = Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined
    )
    page = environment.from_string(template("report.html")).render(
        document=as_data(document_of(report)),
        style=style,
        script=script,
        policy=f"default-src 'none'; img-src data:; style-src {_hash(style)}; script-src {_hash(script)}",
    )
    stream.write(page.lstrip().encode() + b"\n")


def _hash(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"
