"""Puts the sections of the sign-off report in order."""

from datetime import date
from pathlib import PurePath

from verifier.engine.report import Report
from verifier.reports.document.blocks import Document, Section, Signatures
from verifier.reports.document.conclusion import conclusion_of
from verifier.reports.document.extract import Extract
from verifier.reports.document.libraries import library_section
from verifier.reports.document.part_section import part_sections
from verifier.reports.document.provenance import record_section, sources_section
from verifier.reports.document.reservations import checklist_of, checklist_section, reservation_sections
from verifier.reports.document.summary import summary_sections
from verifier.reports.terminal import counted
from verifier.version import __version__


def document_of(report: Report) -> Document:
    extract = Extract(report)
    checklist = checklist_of(extract)
    conclusion = conclusion_of(report, len(checklist.items))
    title, issue = _title(report), f"Checked on {date.today()} by verifier {__version__}"
    signatures = Signatures(
        f"The signatures cover this whole report, for the inputs with the hashes above. "
        f"Its verdict: {conclusion.mark.word.lower()}. {conclusion.statement}",
        ("Approved", "Approved with conditions", "Rejected"),
        ("Prepared by", "Reviewed by", "Approved by"),
        ("Name", "Date", "Signature"),
    )
    return Document(
        "Design verification report",
        title,
        issue,
        conclusion,
        summary=tuple(summary_sections(extract)),
        details=(*(library_section(each, extract) for each in extract.libraries), *part_sections(extract)),
        closing=(
            *reservation_sections(extract),
            checklist_section(checklist, extract),
            sources_section(report),
            record_section(report, issue),
            Section("Sign-off", "sign-off", (signatures,)),
        ),
    )


def _title(report: Report) -> str:
    names = list(dict.fromkeys(each.file.title or PurePath(each.file.name).name for each in report.batches))
    if len(names) > 2:
        return f"{counted(report.summary['parts'], 'part')} in {counted(len(report.batches), 'file')}"
    return "; ".join(names) or "No readable input"
