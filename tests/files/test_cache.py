"""Whatever is wrong with the cache costs time, and never changes a verdict."""

import os
import shutil
from pathlib import Path

import pytest

import verifier
from verifier.engine.judging import Judge
from verifier.files.cache import cached
from verifier.files.yaml_nodes import parse_yaml
from verifier.inputs.designs import read_design
from verifier.packs.catalog import Catalog
from verifier.packs.folders import builtin_pack

THRUST = "{kind: spherical_roller_thrust_bearing, designation: 29332 E, load_cases: [%s]}"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("VERIFIER_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_sound_entry_is_used(folder):
    assert [cached(b"a", lambda: 1), cached(b"a", lambda: 2), cached(b"b", lambda: 3)] == [1, 1, 3]


DAMAGE = {
    "emptied": lambda entry, other: entry.write_bytes(b""),
    "altered": lambda entry, other: entry.write_bytes(entry.read_bytes()[:-1] + b"7"),
    "swapped": lambda entry, other: shutil.copy(other, entry),
    "folder": lambda entry, other: (entry.unlink(), entry.mkdir()),
    "link": lambda entry, other: (entry.unlink(), entry.symlink_to(other)),
    "pipe": lambda entry, other: (entry.unlink(), os.mkfifo(entry)),
}


@pytest.mark.skipif(os.name != "posix", reason="needs links and named pipes")
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_entry_is_computed_again(folder, damage):
    cached(b"a", lambda: 1)
    (entry,) = folder.iterdir()
    cached(b"b", lambda: 5)
    DAMAGE[damage](entry, next(each for each in folder.iterdir() if each != entry))
    assert [cached(b"a", lambda: 2), cached(b"b", lambda: 6)] == [2, 5]


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file where the folder should be")
    assert [cached(b"a", lambda: 1), cached(b"a", lambda: 2)] == [1, 2]


def test_an_edit_shows_even_if_size_and_time_stay(write):
    part = {"kind": "radial_bearing", "designation": "6205", "bore": 25}
    statuses = []
    for limit in (26, 24, 26):
        text = f'source x\nfor radial_bearing\nrule r "R"\n  clause "1"\n  shall bore < {limit} mm'
        os.utime(write("p/x.rules", text), (0, 0))
        statuses.append(verifier.check(part, packs="p", select="x").status)
    assert statuses == ["pass", "fail", "pass"]


def test_so_does_an_edit_to_a_built_in_rule(write):
    pack = builtin_pack()
    (original,) = (path for path in pack.ending(".rules") if "rule load-ratio" in path.read_text("utf-8"))
    pack = pack._replace(files=tuple(Path("copy.rules") if each == original else each for each in pack.files))
    design = parse_yaml(THRUST % "{axial_load: 100 kN, radial_load: 60 kN, speed: 100}", "d")
    verdicts = []
    for ratio in ("0.55", "0.65"):
        write("copy.rules", original.read_text("utf-8").replace("0.55", ratio))
        catalog = Catalog([pack], use_cache=True)
        results = Judge(catalog).report(read_design(design, catalog).parts[0]).results
        verdicts += [each.verdict for each in results if each.rule == "skf-thrust.load-ratio"]
    assert verdicts == ["fail", "pass"]


def test_and_to_an_override_whatever_its_file_is_called(write):
    write(
        "p/source.yaml", "id: x\ntitle: X\noverrides: [{table: skf-thrust.products, file: n.txt, reason: r}]"
    )
    write("d.yaml", THRUST % "{axial_load: 100 kN, speed: 1500}")
    statuses = []
    for limit in (2000, 1000):
        write("p/n.txt", f"basic,limiting_speed\n29332,{limit}")
        statuses.append(verifier.check("d.yaml", packs="p", select="skf-thrust.limiting-speed").status)
    assert statuses == ["pass", "fail"]
