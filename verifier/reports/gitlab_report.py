"""A GitLab Code Quality report."""

import json
from typing import Any, BinaryIO

from verifier.engine.report import Report
from verifier.reports.alerts import Alert, Alerts, Gravity

_MOST_ISSUES = 25_000
_SEVERITIES = {Gravity.UNREADABLE: "blocker", Gravity.ERROR: "major", Gravity.WARNING: "minor"}


def write(report: Report, stream: BinaryIO) -> list[str]:
    alerts = Alerts(report, _MOST_ISSUES)
    issues = ",\n ".join(json.dumps(_issue(alert)) for alert in alerts)
    stream.write(f"[{issues}]\n".encode())
    return alerts.overflow


def _issue(alert: Alert) -> dict[str, Any]:
    return {
        "check_name": alert.rule,
        "description": " | ".join((alert.summary, *alert.details)),
        "severity": _SEVERITIES[alert.gravity],
        "fingerprint": alert.fingerprint,
        "location": {"path": alert.path, "lines": {"begin": alert.line}},
    }
