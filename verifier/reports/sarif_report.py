"""SARIF 2.1.0, as GitHub code scanning reads it."""

import json
from typing import Any, BinaryIO
from urllib.parse import quote

from verifier.engine.report import Report
from verifier.engine.results import Heading
from verifier.reports.alerts import INPUT_ERROR, Alert, Alerts, Gravity
from verifier.reports.terminal import citation, printable
from verifier.version import __version__

_MOST_RESULTS = 25_000
_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {Gravity.UNREADABLE: "error", Gravity.ERROR: "error", Gravity.WARNING: "warning"}


def write(report: Report, stream: BinaryIO) -> list[str]:
    alerts = Alerts(report, _MOST_RESULTS)
    rules: dict[str, tuple[int, Heading | None]] = {}
    results = [_result(each, rules.setdefault(each.rule, (len(rules), each.heading))[0]) for each in alerts]
    remarks = [*map(str, report.notices), *alerts.overflow]
    run = {
        "tool": {
            "driver": {
                "name": "verifier",
                "version": __version__,
                "rules": [_rule(heading, report) for _, heading in rules.values()],
            }
        },
        "columnKind": "unicodeCodePoints",
        "invocations": [
            {
                "executionSuccessful": not report.errors,
                "exitCode": report.exit_code,
                "toolExecutionNotifications": [
                    {"level": "warning", "message": _message(printable(remark))} for remark in remarks
                ],
            }
        ],
        "results": results,
        "properties": {"summary": dict(report.summary), "switchedOff": report.switched_off},
    }
    stream.write(json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}).encode() + b"\n")
    return alerts.overflow


def _message(text: str) -> dict[str, str]:
    """SARIF reads `{0}` as a placeholder, and `[words](target)` as a link."""
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _result(alert: Alert, rule_index: int) -> dict[str, Any]:
    start, end = alert.columns
    place = {
        "artifactLocation": {"uri": quote(alert.path, errors="surrogateescape"), "uriBaseId": "%SRCROOT%"},
        "region": {"startLine": alert.line, "startColumn": start, "endLine": alert.line, "endColumn": end},
    }
    return {
        "ruleId": alert.rule,
        "ruleIndex": rule_index,
        "level": _LEVELS[alert.gravity],
        "message": _message(alert.text),
        "locations": [{"physicalLocation": place}],
        # The only key by which GitHub follows an alert from one commit to the next.
        "partialFingerprints": {"primaryLocationLineHash": alert.fingerprint},
    }


def _rule(heading: Heading | None, report: Report) -> dict[str, Any]:
    if heading is None:
        cure = "A file, or a part in it, was not checked. The message says what to change."
        return _described(INPUT_ERROR, "Every input can be read", cure, "")
    outline = report.catalog.outlines.get(heading.id)
    about = f"{heading.title}. {citation(heading.source, heading.clause)}."
    return _described(heading.id, heading.title, about, outline.text if outline else "")


def _described(rule: str, title: str, about: str, code: str) -> dict[str, Any]:
    block = "\n".join(f"    {printable(line)}" for line in (about, "", *code.splitlines()))
    return {
        "id": rule,
        "name": rule,
        "shortDescription": _message(title[:1000]),
        "fullDescription": _message(about[:1000]),
        "help": {"text": f"{about}\n\n{code}".strip(), "markdown": block.rstrip()},
    }
