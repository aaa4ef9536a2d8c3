"""The sign-off report as PDF, set by Typst with no network and no packages."""

import json
from typing import BinaryIO

import typst

from verifier.engine.report import Report
from verifier.reports.document.composition import document_of
from verifier.reports.palette import COLOURS
from verifier.reports.pdf_fonts import choose_fonts
from verifier.reports.templates import as_data, template


def write(report: Report, stream: BinaryIO) -> list[str]:
    content = json.dumps(as_data(document_of(report)), ensure_ascii=False)
    choice = choose_fonts(content)
    inputs = {
        "document": choice.spelt_out(content),
        "colours": json.dumps(COLOURS),
        "fonts": json.dumps(choice.families),
    }
    stream.write(typst.compile(template("report.typ").encode(), font_paths=choice.fonts, sys_inputs=inputs))
    return choice.remarks
