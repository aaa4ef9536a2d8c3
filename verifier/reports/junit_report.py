"""JUnit XML: a suite for each file. A design has a case for each result; a library, for each problem."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple
from xml.etree import ElementTree

from verifier.engine.batches import Batch
from verifier.engine.report import Report
from verifier.engine.results import Verdict
from verifier.reports.alerts import Alert, Alerts, Gravity
from verifier.reports.terminal import counted, printable, subject

_MOST_PROBLEMS = 25_000
_TAGS = {Gravity.UNREADABLE: "error", Gravity.ERROR: "failure", Gravity.WARNING: "system-out"}
_COUNTS = {"failure": "failures", "error": "errors", "skipped": "skipped"}
_NOT_IN_XML = re.compile("[\ufffe\uffff]")


class _Case(NamedTuple):
    """`tag` is that of the element that holds the outcome. A plain pass has none."""

    path: str
    name: str
    line: int | None = None
    tag: str = ""
    message: str = ""
    text: str = ""


def write(report: Report, stream: BinaryIO) -> list[str]:
    alerts = Alerts(report, _MOST_PROBLEMS)
    suites: dict[str, list[_Case]] = {alerts.path(batch.file.name): [] for batch in report.batches}
    for case in _cases(report, alerts):
        suites.setdefault(case.path, []).append(case)
    everything = [case for cases in suites.values() for case in cases]
    root = ElementTree.Element("testsuites", {"name": "verifier", **_counts(everything)})
    root.extend(_suite(path, cases) for path, cases in suites.items())
    ElementTree.indent(root)
    stream.write(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True) + b"\n")
    return alerts.overflow


def _cases(report: Report, alerts: Alerts) -> Iterator[_Case]:
    yield from map(_problem, alerts)
    yield from (_Case(".", "further problems", None, "skipped", remark) for remark in alerts.overflow)
    others = [verdict for verdict in Verdict if verdict not in alerts.verdicts]
    for batch in report.batches:
        listing = _summed if batch.file.is_library else _one_by_one
        yield from listing(batch, alerts.path(batch.file.name), others)


def _problem(alert: Alert) -> _Case:
    name = f"{alert.subject}: {alert.rule}" if alert.subject else alert.rule
    word = "Warning: " if alert.gravity is Gravity.WARNING else ""
    text = f"{alert.path}:{alert.line}: {word}{alert.text}"
    return _Case(alert.path, name, alert.location.line, _TAGS[alert.gravity], alert.summary, text)


def _one_by_one(batch: Batch, path: str, verdicts: list[Verdict]) -> Iterator[_Case]:
    for part in batch.parts():
        for result in part.results:
            case = _Case(path, printable(f"{subject(part, result)}: {result.rule}"), part.line)
            if result.verdict is Verdict.PASS:
                yield case
            elif result.verdict in verdicts or result.in_baseline:
                words = _words(result.verdict, in_baseline=result.in_baseline)
                why = result.waiver.reason if result.waiver else result.message
                yield case._replace(tag="skipped", message=f"{words}: {printable(why)}")


def _summed(batch: Batch, path: str, verdicts: list[Verdict]) -> Iterator[_Case]:
    tally = batch.tally()
    for (rule, verdict), total in sorted(tally.results.items()):
        if count := total if verdict in verdicts else tally.in_baseline[rule, verdict]:
            name = f"{rule}: {_words(verdict, in_baseline=verdict not in verdicts)}"
            tag, words = "system-out" if verdict is Verdict.PASS else "skipped", counted(count, "result")
            yield _Case(path, name, None, tag, words, words)


def _words(verdict: Verdict, *, in_baseline: bool) -> str:
    return verdict.replace("_", " ") + ", in the baseline" * in_baseline


def _legal(text: str) -> str:
    return _NOT_IN_XML.sub(lambda found: ascii(found[0])[1:-1], "\n".join(map(printable, text.split("\n"))))


def _counts(cases: list[_Case]) -> dict[str, str]:
    tags = Counter(case.tag for case in cases)
    return {"tests": str(len(cases)), **{name: str(tags[tag]) for tag, name in _COUNTS.items()}}


def _suite(path: str, cases: list[_Case]) -> ElementTree.Element:
    path = _legal(path)
    suite = ElementTree.Element("testsuite", {"name": path, **_counts(cases)})
    uses: Counter[str] = Counter()
    for case in sorted(cases, key=lambda case: case.line or 0):
        # Some readers tell cases apart by name alone, and keep only one of those that share it.
        name = f"{path}: {_legal(case.name)}"
        uses[name] += 1
        attributes = {"classname": path, "name": name + f" #{uses[name]}" * (uses[name] > 1), "file": path}
        element = ElementTree.SubElement(suite, "testcase", attributes)
        if case.line:
            element.set("line", str(case.line))
        if case.tag:
            outcome = ElementTree.SubElement(element, case.tag)
            outcome.text = _legal(case.text) or None
            if case.tag in _COUNTS:
                outcome.set("message", _legal(case.message))
    return suite
