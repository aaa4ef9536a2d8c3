"""The JSON report, written one part at a time. schemas/report.json describes it."""

import json
from dataclasses import asdict
from typing import Any, BinaryIO

from verifier.engine.baselined import BaselineChanges
from verifier.engine.batches import InputFile
from verifier.engine.explanation import Check
from verifier.engine.report import Report
from verifier.engine.results import PartReport, Result, Verdict
from verifier.problems import Problem
from verifier.version import __version__

FORMAT = 1


def write(report: Report, stream: BinaryIO) -> None:
    head = {
        "format": FORMAT,
        "version": __version__,
        "title": report.title,
        "status": report.status,
        "summary": dict(report.summary),
        "errors": list(map(_problem, report.errors)),
        "notices": list(map(_problem, report.notices)),
        "switched_off": report.switched_off,
        "files": [_file(batch.file) for batch in report.batches],
    }
    if changes := report.baseline:
        fixed = [
            {
                "file": each.file,
                "part": each.part,
                "rule": each.rule,
                "case": each.case or None,
                "verdict": each.verdict,
            }
            for each in changes.fixed
        ]
        head["baseline"] = {"file": changes.file, **changes.counts, "fixed_findings": fixed}
    stream.write(json.dumps(head, indent=1)[:-2].encode() + b',\n "parts": [')
    separator = b"\n  "
    for batch in report.batches:
        for part in batch.parts():
            stream.write(
                separator + json.dumps(_part(part, changes, with_working=not batch.file.is_library)).encode()
            )
            separator = b",\n  "
    stream.write(b"\n ]\n}\n")


def _problem(problem: Problem) -> dict[str, Any]:
    return {
        "file": problem.file,
        "line": problem.line,
        "column": problem.location.column,
        "message": problem.message,
    }


def _file(file: InputFile) -> dict[str, Any]:
    return {"file": file.name, **({"columns": list(map(asdict, file.columns))} if file.is_library else {})}


def _part(part: PartReport, baseline: BaselineChanges | None, *, with_working: bool) -> dict[str, Any]:
    data = {"id": part.id, "kind": part.kind, "file": part.file, "line": part.line, "status": part.status}
    extras = {
        "notes": part.part.notes,
        "meta": part.part.meta and part.part.meta.as_data(),
        "manual": [
            {"rule": each.id, "title": each.title, "source": each.source, "clause": each.clause}
            for each in part.manual
        ],
    }
    results = [_result(result, with_working=with_working) for result in part.results]
    for result, shown in zip(part.results, results, strict=True):
        if state := baseline and baseline.state_of(result):
            shown["baseline"] = state
    return data | {"results": results} | {key: value for key, value in extras.items() if value}


def _result(result: Result, *, with_working: bool) -> dict[str, Any]:
    why = result.explanation
    data = {
        "rule": result.rule,
        "verdict": result.verdict,
        "source": result.source,
        "clause": result.clause,
        "case": result.case,
        "line": why.location.line,
        "message": why.message,
    }
    extras: dict[str, Any] = {
        "column": why.field and why.location.column,
        "field": why.field,
        "blocks": result.blocks,
        "hint": why.hint,
        "notes": result.notes,
        "missing": why.missing,
        "waiver": result.waiver and result.waiver.as_data(),
    }
    if with_working or result.verdict in (Verdict.FAIL, Verdict.WARN, Verdict.WAIVED):
        extras |= {
            "checks": list(map(_check, why.checks)),
            "steps": [{key: value for key, value in asdict(step).items() if value} for step in why.steps],
            "rows": [{"table": row.table, "row": row.row, "cells": dict(row.cells)} for row in why.rows],
        }
    return data | {key: value for key, value in extras.items() if value}


def _check(check: Check) -> dict[str, Any]:
    data = {
        "formula": check.formula,
        "numbers": check.numbers,
        "force": "shall" if check.mandatory else "should",
        "holds": check.holds,
    }
    figures = {
        "low": check.low,
        "high": check.high,
        "least": check.least,
        "most": check.most,
        "margin": check.margin,
    }
    known = {key: float(f"{figure:.12g}") for key, figure in figures.items() if figure is not None}
    return data | known | ({"unit": check.unit} if known else {})
