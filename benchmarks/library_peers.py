"""The peers of the library benchmark. Each prints the number of rows that fail.

Usage: library_peers.py zen|polars radial|thrust LIBRARY REFERENCE

They are given a table of the very designations that the library uses, so they decode nothing.
"""

import csv
import sys

_THRUST_COLUMNS = ["id", "designation", "Fa", "Fr", "n", "life", "temperature"]
_ZEN_CHECKS = {
    "radial": "[d == ref_d, D == ref_D, B == ref_B, chamfer >= ref_chamfer]",
    "thrust": """[
        Fr <= 0.55 * Fa,
        Fa >= max([1.8 * Fr, 0.0005 * C0]) + A * (n / 1000) ^ 2,
        (C / (Fa + 1.2 * Fr)) ^ (10 / 3) * 1000000 / (60 * n) >= life,
        n <= limiting_speed,
        temperature <= 200,
        C0 / (Fa + 2.7 * Fr) >= 4,
        n <= reference_speed
    ]""",
}
# The checks after these only warn.
_MANDATORY = 5


def with_zen(case: str, library: str, reference: str) -> int:
    import zen

    checks = zen.compile_expression(" ".join(_ZEN_CHECKS[case].split()))
    with open(reference, newline="", encoding="utf-8") as stream:  # noqa: PTH123
        names, *rows = csv.reader(stream)
        known = {row[0]: dict(zip(names[1:], map(float, row[1:]), strict=True)) for row in rows}
    failed = 0
    with open(library, newline="", encoding="utf-8") as stream:  # noqa: PTH123
        records = csv.reader(stream)
        header = next(records)
        names = (_THRUST_COLUMNS if case == "thrust" else header)[2:]
        for _, designation, *numbers in records:
            row = dict(zip(names, map(float, numbers), strict=True), **known[designation])
            failed += not all(checks.evaluate(row)[:_MANDATORY])
    return failed


def with_polars(case: str, library: str, reference: str) -> int:
    import polars as pl
    from polars import col

    if case == "radial":
        names = ["id", "designation", "d", "D", "B", "chamfer"]
        checks = [*(col(name) == col(f"ref_{name}") for name in "dDB"), col("chamfer") >= col("ref_chamfer")]
    else:
        names, axial, radial, speed = _THRUST_COLUMNS, col("Fa"), col("Fr"), col("n")
        checks = [
            radial <= 0.55 * axial,
            axial >= pl.max_horizontal(1.8 * radial, 0.0005 * col("C0")) + col("A") * (speed / 1000) ** 2,
            (col("C") / (axial + 1.2 * radial)) ** (10 / 3) * 1e6 / (60 * speed) >= col("life"),
            speed <= col("limiting_speed"),
            col("temperature") <= 200,
            col("C0") / (axial + 2.7 * radial) >= 4,
            speed <= col("reference_speed"),
        ]
    schema = dict.fromkeys(names[:2], pl.String()) | dict.fromkeys(names[2:], pl.Float64())
    rows = pl.read_csv(library, new_columns=names, schema_overrides=list(schema.values()))
    joined = rows.join(pl.read_csv(reference, infer_schema_length=None), "designation", "left")
    verdicts = joined.select(check.alias(str(number)) for number, check in enumerate(checks))
    return int(verdicts.select((~pl.all_horizontal(verdicts.columns[:_MANDATORY])).sum()).item())


if __name__ == "__main__":
    peer, *arguments = sys.argv[1:]
    print(f"{ {'zen': with_zen, 'polars': with_polars}[peer](*arguments):,} fail")
