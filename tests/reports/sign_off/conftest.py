from io import BytesIO
from types import SimpleNamespace

import pytest

import verifier
from verifier.reports.formats import write_report

MARKUP = {
    "title": "Редуктор <b>A</b> *B* #set text(red) $x$",
    "id": "<script>alert(1)</script> | `x`",
    "case": '"><img src=x> [a](b)',
    "notes": "# </td></table> #pagebreak() \\ ]",
    "reason": "**ok** </details> &amp; ~~no~~ _x_",
    "approver": "Главный <i>конструктор</i>",
}


@pytest.fixture(scope="session")
def rendered():
    def render(name, report):
        stream = BytesIO()
        remarks = write_report(name, report, stream)
        return SimpleNamespace(data=stream.getvalue(), remarks=remarks)

    return render


@pytest.fixture(scope="session")
def thrust():
    """A thrust bearing with load cases of (name, Fa in kN, Fr in kN)."""

    def part(*cases, **fields):
        loads = [
            {"name": name, "axial_load": f"{axial} kN", "radial_load": f"{radial} kN", "speed": 300}
            for name, axial, radial in cases
        ]
        bearing = {"id": "screw", "kind": "spherical_roller_thrust_bearing", "designation": "29332 E"}
        return bearing | {"load_cases": loads} | fields

    return part


@pytest.fixture(scope="session")
def radial():
    """A 6205, which conforms unless a field is changed."""
    sizes = {"bore": 25, "outside_diameter": 52, "width": 15, "min_chamfer": 1}
    return {"id": "idler", "kind": "radial_bearing", "designation": "6205", **sizes}


@pytest.fixture(scope="session")
def marked_up(thrust):
    """A report with markup wherever a user can put text, and those texts."""
    waiver = {"rule": "skf-thrust.load-ratio", "reason": MARKUP["reason"], "approved_by": MARKUP["approver"]}
    cases = (MARKUP["case"], 100, 70), ("rated", 100, 10)
    part = thrust(*cases, id=MARKUP["id"], notes=MARKUP["notes"], waivers=[waiver])
    report = verifier.check({"title": MARKUP["title"], "parts": [part]})
    assert not report.errors
    return report, list(MARKUP.values())
