import pytest

ROW = "6205,25,52,15\n"
PART = [(2, "6205", 25, 52, 15)]


def messages(problems):
    return " ".join(each.message for each in problems)


@pytest.mark.parametrize(
    "header",
    [
        "designation,d,D,B",
        "DESIGNATION,BORE,OUTSIDE DIAMETER,WIDTH",
        "designation, d, D, B",
        "Bearing,Inner Diameter (ID),Outer Diameter (OD),Thickness",
        "Part_Number,ID_mm,OD_mm,W_mm",
        "Model,d [mm],D [mm],B [mm]",
        "SKT:Designation,SKT:d,SKT:D,SKT:B",
        "partNumber,innerDiameter,outerDiameterMm,widthMM",
        "Bearing No.,Bore Dia. d (mm),Outside Dia. D (mm),Overall width B in mm",
        "Part #,I.D.,O.D.,W",
        "name,d_in,D_out,b",
        "TYPE,BORE D,OUTER D,WIDTH B",
        "Bezeichnung,Innendurchmesser,Außendurchmesser,Breite",
        "Kurzzeichen,Innen-Ø [mm],Aussen-Ø [mm],Breite [mm]",
        "Référence,Diamètre intérieur,Diamètre extérieur,Largeur",
        "Designación,Diámetro interior (mm),Diámetro exterior (mm),Ancho (mm)",
        "Sigla,Diametro del foro,Diametro esterno,Larghezza",
        "型号,内径,外径,宽度",
        "轴承型号,内径d(mm),外径D（mm）,厚度B/mm",
        "呼び番号,内径 d,外径 D,幅 B",
        "Обозначение,Внутренний диаметр,Наружный диаметр,Ширина",
        'Номер,"d, мм","D, мм","В, мм"',
        "型号 (Model),内径 (Bore),Outside diameter (外径),Breite / Width",
        "Model (รุ่น),Bore (รูใน),Outside diameter (ขอบนอก),Width (หนา)",
        "unheard of,d,D,B",
    ],
)
def test_headers_are_mapped(audit, sizes, header):
    assert sizes(audit(f"{header}\n{ROW}")) == PART


@pytest.mark.parametrize(
    ("header", "row", "size"),
    [
        ("designation,Bore (in),OD (in),Width (inch)", "R8,0.5,1.125,1/4", (12.7, 28.575, 6.35)),
        ("designation,d_m,D [cm],B (µm)", "6205,0.025,5.2,15000", (25, 52, 15)),
        ("designation,d (in),d (mm),D (mm),D (in),B", "6205,0.98,25,52,2.05,15", (25, 52, 15)),
        ("designation,Size", "6205,25x52x15", (25, 52, 15)),
        ("designation,d×D×B (mm)", '6205,"25 × 52 × 15,5"', (25, 52, 15.5)),
    ],
)
def test_the_header_gives_the_unit(audit, sizes, header, row, size):
    assert sizes(audit(f"{header}\n{row}\n"))[0][2:] == size


@pytest.mark.parametrize(
    "other",
    [
        *("d1", "D1", "d2", "da", "Da", "ra", "db", "dm", "B1", "r1", "r max", "da min", "a", "S", "L"),
        *("price", "qty", "Weight", "Lead time (d)", "Raceway diameter", "Ball diameter", "Inner ring width"),
        *("Shoulder diameter d1", "Bore tolerance", "Box: width", "Package width", "Width (max)", "C (mm)"),
        *("T [Nm]", "包装宽度", "交货期(d)", "Speed", "RPM", "r/min"),
    ],
)
@pytest.mark.parametrize("name", ["6205", "29332 E"])
def test_other_columns_never_become_a_dimension(audit, uses, name, other):
    assert uses(audit(f"designation,{other}\n{name},31\n")) == {"designation": "designation"}


def test_id_is_the_bore_beside_od(audit, uses):
    assert uses(audit(f"designation,ID,OD,B\n{ROW}"))["ID"] == "bore"
    assert uses(audit(f"ID,designation,d,D,B\n17,{ROW}"))["ID"] == "id"
    assert uses(audit(f"ID,designation,bore,OD,B\n17,{ROW}"))["ID"] == "id"
    assert uses(audit("ID,designation,D,B\n17,6205,52,15\n"))["ID"] == "id"
    both = uses(audit(f"id,designation,ID,OD,B\n17,{ROW}"))
    assert (both["id"], both["ID"]) == ("id", "bore")


def test_a_header_that_could_be_two_fields_shows_the_option(audit, sizes):
    text = f"designation,Diameter,D,B\n{ROW}"
    report = audit(text)
    assert report.exit_code == 2
    assert "--column Diameter=bore" in messages(report.errors)
    assert sizes(audit(text, columns=["Diameter=bore"])) == PART


def test_two_headers_for_one_field_show_the_option(audit, sizes):
    text = "designation,Inner diameter,d,D,B\n6205,24,25,52,15\n"
    assert '--column "Inner diameter=bore" or --column d=bore' in messages(audit(text).errors)
    assert sizes(audit(text, columns=["d=bore"])) == PART


def test_headers_in_capitals_are_settled_by_place(audit, sizes):
    text = f"DESIGNATION,D,D,B\n{ROW}"
    assert '--column "#3=outside_diameter"' in messages(audit(text).errors)
    assert sizes(audit(text, columns=["#2=bore"])) == PART


def test_a_doubled_header_that_no_rule_needs_is_ignored(audit, sizes):
    assert sizes(audit("designation,d,D,B,x,x,C (kN),C (kN)\n6205,25,52,15,1,2,14.8,14\n")) == PART


def test_two_makers_side_by_side_are_both_read(audit, sizes, uses):
    report = audit("A:designation,A:d,A:D,A:B,Z:designation,Z:d,Z:D,Z:B\n6205,25,52,15,,,,\n,,,,608,8,22,7\n")
    assert sizes(report) == [*PART, (3, "608", 8, 22, 7)]
    assert uses(report)["Z:d"] == "bore"


def test_two_makers_in_one_row_need_an_option(audit):
    report = audit("designation,A:d,A:D,A:B,Z:d,Z:D,Z:B\n6205,25,52,15,25,52,16\n")
    assert "--column A:B=width or --column Z:B=width" in messages(report.errors)


def test_a_rating_with_no_unit_is_left_unused_with_one_notice(audit, uses):
    report = audit("designation,d,D,B,C,C0\n6205,25,52,15,14.8,7.8\n6204,20,47,14,13.5,6.55\n")
    assert uses(report).keys() == {"designation", "d", "D", "B"}
    assert len(report.notices) == 1
    assert "'C' and 'C0' have no unit" in report.notices[0].message


@pytest.mark.parametrize(
    ("header", "cell", "newtons"),
    [("C (kN)", "14.8", 14800), ("C", "14800 N", 14800), ("Dynamic load rating (lbs)", "1000", 4448.2216)],
)
def test_a_rating_with_a_unit_is_read(audit, header, cell, newtons):
    part = audit(f"designation,{header}\n6205,{cell}\n").parts[0].part
    assert part.values["dynamic_load_rating"] == pytest.approx(newtons)


def test_a_load_with_no_unit_stops_the_file(audit):
    text = "designation,Fa (kN),Fr,n\n29332 E,120,70,300\n"
    assert "--column Fr=radial_load:kN" in messages(audit(text).errors)
    results = audit(text, columns=["Fr=radial_load:kN"]).parts[0].results
    assert [each.verdict for each in results if each.rule == "skf-thrust.load-ratio"] == ["fail"]


def test_a_file_with_no_known_column_lists_its_headers(audit):
    (error,) = audit("Customer,Town,Turnover\nA,B,12\nC,D,13\n").errors
    assert "'Customer', 'Town' and 'Turnover'" in error.message


def test_a_dimension_under_an_unknown_header_is_pointed_out(audit, sizes):
    text = f"designation,d,D,Leveys (in)\n{ROW}"
    assert "no column was found for width; among those not used are 'Leveys (in)'" in messages(
        audit(text).notices
    )
    assert sizes(audit(text, columns=["Leveys (in)=width"]))[0][4] == 381
    assert sizes(audit(text, columns=["leveys (IN)=B:mm"])) == PART


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("d", "HEADER=FIELD"),
        ("d=boer", "did you mean 'bore'"),
        ("d=bore:kN", "a length takes"),
        ("designaton=designation", "did you mean 'designation'"),
    ],
)
def test_a_wrong_column_option_is_refused(audit, option, message):
    assert message in messages(audit(f"designation,d,D,B\n{ROW}", columns=[option]).errors)


def test_a_column_can_be_switched_off(audit, uses):
    assert "B" not in uses(audit(f"designation,d,D,B\n{ROW}", columns=["B=unused"]))


def test_the_cells_show_which_column_holds_the_designations(audit, uses):
    found = uses(audit("Article no,Désignation,Référence,d,D,B\n6001,Roulement à billes,6205-2RS,25,52,15\n"))
    assert (found["Article no"], found["Référence"]) == ("id", "designation")


def test_serial_numbers_are_not_taken_for_designations(audit, uses):
    rows = "".join(f"{6200 + number},8,22,7\n" for number in range(40))
    assert uses(audit(f"Part number,d,D,B\n{rows}"))["Part number"] == "id"


def test_a_column_of_other_words_is_not_taken_for_a_choice(audit, sizes):
    assert sizes(audit("designation,d,D,B,Bearing Type,Kind\n6205,25,52,15,Ball,sealed\n")) == PART


def test_one_list_may_mix_radial_and_thrust_bearings(audit):
    radial, thrust = audit("designation,d,D,B\n6205,25,52,15\n29332 E,160,270,67\n").parts
    assert (radial.kind, thrust.kind) == ("radial_bearing", "spherical_roller_thrust_bearing")
    assert thrust.part.values["height"] == 67


def test_the_kind_follows_from_the_columns(audit):
    assert (
        audit("housing diameter,wall thickness,width\n56 H6,2 0/-0.008,22\n").parts[0].kind == "half_bearing"
    )
    assert (
        audit("shaft,bore,relative clearance\n200 -0.175/-0.204,200 H7,1.12\n").parts[0].kind
        == "plain_bearing_fit"
    )


def test_columns_that_fit_two_kinds_need_the_option(audit):
    text = "shaft,bore\n25 k5,25 H7\n"
    assert "--kind iso286_fit or --kind plain_bearing_fit" in messages(audit(text).errors)
    assert audit(text, kind="iso286_fit").parts[0].kind == "iso286_fit"


def test_a_kind_column_mixes_any_kinds(audit):
    report = audit("kind,designation,shaft,bore\nradial_bearing,6205,,25\niso286_fit,,25 k5,25 H7\n")
    assert [part.kind for part in report.parts] == ["radial_bearing", "iso286_fit"]
