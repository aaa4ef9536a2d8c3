import pytest


@pytest.fixture
def ask(cli):
    def run(question, *flags):
        answer = cli("lookup", *question.split(), *flags)
        return answer.status, " ".join((answer.out + answer.err).split())

    return run


@pytest.mark.parametrize(
    ("question", "facts"),
    [
        (
            "6205",
            ["Bore d 25 mm", "D 52 mm", "Width B 15 mm", "rs min 1 mm", "series 02", "ISO 15", "Table 6"],
        ),
        ("skf 608-2rs", ["Bore d 8 mm", "D 22 mm", "Width B 7 mm"]),
        ("688ZZ", ["Width B 4 mm", "often wider"]),
        ("25x52x15", ["series 02", "6205", "NU 205", "Table 6"]),
        ("Ø52 × 25 × 15 mm", ["25 × 52 × 15 mm"]),
        ("25*52", ["25 × 52 × 15 mm", "25 × 52 × 18 mm"]),
        ("2,5x8x2,8", ["2.5 × 8 × 2.8 mm"]),
        ("160x270x67", ["29332 E"]),
        ("29332 E", ["d 160 mm", "D 270 mm", "H 67 mm", "C 1180 kN", "C0 3450 kN", "Product table"]),
        ("29332 M", ["another design or make may differ"]),
        # H7 is +25/0 and g6 -9/-25, so the clearance runs from 0 + 9 to 25 + 25.
        (
            "50 H7/g6",
            ["clearance fit", "+25/0 µm", "49.975 to 49.991 mm", "Least clearance 9 µm", "50 µm", "ISO 286"],
        ),
        ("Ø50H7k6", ["transition fit", "Greatest clearance 23 µm", "Greatest interference 18 µm"]),
        ("50 H7/p6", ["interference fit", "Least interference 1 µm", "Greatest interference 42 µm"]),
        ("50 H7/h6", ["clearance fit", "Least clearance 0 µm"]),
        ("25 js6", ["+6.5/-6.5 µm", "24.9935 to 25.0065 mm"]),
        ("200 PSI 1,12", ["-175 µm", "-204 µm", "250 µm", "Bore H7", "ISO 12129-1, Table 1"]),
        ("115 psi 1.32", ["-123 µm (in doubt; or -122 µm)"]),
        ("625 P6", ["Hole P6", "Bore d 5 mm"]),
    ],
)
def test_an_answer_gives_the_figures_and_cites_their_table(ask, question, facts):
    status, text = ask(question)
    assert status == 0
    assert [fact for fact in facts if fact not in text] == []


@pytest.mark.parametrize(
    ("question", "says"),
    [
        ("30205", "tapered roller"),
        ("16100", "no size with a bore of 10 mm"),
        ("25x52x16", "25 × 52 × 15 mm"),
        ("29399", "does not list it"),
        ("300 PSI 1,12", "up to 250 mm"),
        ("200 PSI 1,5", "no such zone"),
        ("5000 H7", "no class H7 at 5000 mm"),
        ("50 H7/G6", "small letters"),
        ("180205", "--numbering gost"),
    ],
)
def test_what_the_tables_lack_is_said_and_never_guessed(ask, question, says):
    status, text = ask(question)
    assert status == 1
    assert says in text


def test_a_gost_number(ask):
    assert "Width B 15 mm" in ask("180205", "--numbering", "gost")[1]


@pytest.mark.parametrize("question", ["hello", "25,,x52", "1" * 500])
def test_a_text_that_cannot_be_read_is_an_error(ask, question):
    assert ask(question)[0] == 2
