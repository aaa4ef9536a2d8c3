"""A pack reaches nothing outside its folder, and its rules reach nothing of Python."""

import json
import select
import socket
from pathlib import Path

import pytest

PRIVATE = "not-for-the-pack"
FIELD = {"description": "A field.", "type": "string"}


@pytest.fixture
def check(cli, write):
    write("outside.json", json.dumps(FIELD | {"enum": [PRIVATE]}))
    write("outside.csv", f"{PRIVATE}\n")
    write("outside.yaml", f"{PRIVATE}: 1\n")
    write("d.yaml", "{kind: radial_bearing, designation: 6205, width: 16}")
    write("pack/x.rules", "source x")

    def run(*parts):
        done = cli("check", "d.yaml", *parts, "--pack", "pack", "-v")
        assert PRIVATE not in done.out + done.err
        return done

    return run


@pytest.mark.parametrize(
    "expression",
    [
        *('__import__("os")', 'open("outside.csv")', 'eval("1")', "os.environ", "VERIFIER_PRIVATE"),
        *(
            "bore.__class__",
            "designation.__doc__",
            "iso15.sizes.files",
            "iso15.sizes.read()",
            "iso15.__dict__",
        ),
        *('"{bore.__class__}"', '"{0.__class__}"', "min.apply", "true.data"),
    ],
)
def test_a_rule_knows_no_name_of_python_or_of_the_environment(check, write, monkeypatch, expression):
    monkeypatch.setenv("VERIFIER_PRIVATE", PRIVATE)
    write("pack/x.rules", f"source x\nuse iso15\nfor radial_bearing\nlet a = {expression}")
    run = check()
    assert (run.status, run.err.startswith(f"{Path('pack/x.rules')}:4:")) == (2, True)


def test_a_rule_s_text_is_never_a_template(check, write):
    text = "{{0.__class__}} %s $HOME"
    rule = (
        f'rule r "R"\n  clause "1"\n  shall contains("{text}", designation) or designation in ("{text}", "a")'
    )
    write("pack/x.rules", f"source x\nfor radial_bearing\n{rule}")
    assert '"{0.__class__} %s $HOME"' in check().out


@pytest.mark.parametrize(
    "entry",
    [
        "tables: {../outside: {columns: {a: text}}}",
        "tables: {HERE/outside: {columns: {a: text}}}",
        "tables: {link: {columns: {a: text}}}",
        "tables: {up/outside: {columns: {a: text}}}",
        "overrides: [{table: iso15.sizes, file: ../outside.csv, reason: r}]",
        "overrides: [{table: iso15.sizes, file: HERE/outside.csv, reason: r}]",
    ],
)
def test_a_table_must_lie_in_the_pack(check, write, entry):
    Path("pack/link.csv").symlink_to("../outside.csv")
    Path("pack/up").symlink_to("..")
    write("pack/source.yaml", f"id: x\ntitle: X\n{entry.replace('HERE', str(Path.cwd()))}")
    assert "only files inside its own folder" in check().err


@pytest.mark.parametrize(
    "name", ["y.rules", "source.yaml", "k.schema.json", "a.examples.yaml", "a.alternatives.yaml"]
)
def test_a_link_that_leaves_the_pack_is_refused(check, name):
    Path("pack", name).symlink_to("../outside.yaml")
    assert "only files inside its own folder" in check().err


@pytest.mark.parametrize(
    "reference",
    ["../outside.json", "HERE/outside.json", "file://HERE/outside.json", "link.json", "..", "x.rules"],
)
def test_a_schema_refers_only_to_its_neighbours(check, write, reference):
    Path("pack/link.json").symlink_to("../outside.json")
    field = {"$ref": reference.replace("HERE", str(Path.cwd()))}
    write("pack/k.schema.json", json.dumps({"properties": {"f": field}}))
    assert "$ref may point only into a .json file in the same folder" in check().err


@pytest.mark.parametrize(
    ("keyword", "words"),
    [
        ("$ref", "may point only"),
        ("$dynamicRef", "not supported"),
        ("$schema", "needs 'f'"),
        ("$id", "needs 'f'"),
    ],
)
def test_no_address_in_a_schema_is_fetched(check, write, keyword, words):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = {keyword: f"http://127.0.0.1:{server.getsockname()[1]}/k.json"}
        write("pack/near.json", json.dumps(FIELD | address))
        schema = {"properties": {"f": {"$ref": "near.json"}}, "required": ["f"], **address}
        write("pack/k.schema.json", json.dumps(schema))
        assert words in check(write("k.yaml", "[{kind: k, f: a}, {kind: k}]")).err
        assert select.select([server], [], [], 0)[0] == []


def test_a_yaml_tag_runs_nothing(check, write):
    write("pack/source.yaml", "id: x\ntitle: X\ncaveats: !!python/object/apply:os.mkdir [made]")
    assert (check().status, Path("made").exists()) == (1, False)
