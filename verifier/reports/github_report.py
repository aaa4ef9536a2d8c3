"""Workflow commands, which GitHub Actions turns into annotations."""

from typing import BinaryIO

from click import unstyle

from verifier.engine.report import Report
from verifier.reports.alerts import Alert, Alerts, Gravity
from verifier.reports.terminal import printable
from verifier.reports.text_report import summary_lines

# GitHub annotates only the first few; the rest are for the reader of the log.
_MOST_COMMANDS = 1000
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(report: Report, stream: BinaryIO) -> list[str]:
    alerts = Alerts(report, _MOST_COMMANDS)
    for line in (*map(_command, alerts), *map(unstyle, summary_lines(report))):
        stream.write(line.encode() + b"\n")
    return alerts.overflow


def _command(alert: Alert) -> str:
    properties: dict[str, object] = {"title": alert.rule}
    text = alert.text
    if alert.location.file:
        start, end = alert.columns
        properties |= {"file": alert.path, "line": alert.line, "endLine": alert.line}
        properties |= {"col": start, "endColumn": end}
        # The log shows the message alone.
        text = f"{printable(alert.path)}:{alert.line}: {alert.rule}: {text}"
    listing = ",".join(
        f"{key}={printable(str(value)).translate(_IN_PROPERTY)}" for key, value in properties.items()
    )
    level = "warning" if alert.gravity is Gravity.WARNING else "error"
    return f"::{level} {listing}::{text.translate(_IN_MESSAGE)}"
