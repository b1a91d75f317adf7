"""Class lists as school systems export them and as people type them. The names are made up."""

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.errors import collected_warnings

BOTH = ["Ana Silva", "Ben Okafor"]
SORTABLE = ["Silva, Ana", "Okafor, Ben"]
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (101),Current Score
,,,,,{posting},
    {points},,,,,10.00,({read_only})
"Silva, Ana",11,S11,asilva,Astro A,8.00,80.00
"Okafor, Ben",12,S12,bokafor,Astro A,9.00,90.00
"{test}",13,,0a1b2c3d4e5f60718293a4b5c6d7e8f901234567,Astro A,,
"""
IN_ENGLISH = dict(
    posting="Manual Posting", points="Points Possible", read_only="read only", test="Student, Test"
)


@pytest.fixture
def read(tmp_path):
    def names_and_warnings(text, **options):
        (tmp_path / "class.csv").write_text(text, encoding="utf-8")
        with collected_warnings() as said:
            return problemgen.read_roster(tmp_path / "class.csv", **options), " ".join(said)

    return names_and_warnings


PLAIN = {
    "Canvas": (CANVAS.format(**IN_ENGLISH), SORTABLE),
    "Canvas, split names": (
        "LastName,FirstName,ID,SIS Login ID,Section,Quiz (1)\n    Points Possible,,,,,5.00\n"
        "Silva,Ana,11,asilva,A,4\nOkafor,Ben,12,bokafor,A,5\nStudent,Test,13,0a1b2c3d,A,\n",
        BOTH,
    ),
    "Classroom": (
        "Last Name,First Name,Email Address,Essay\nDate,,,1-Sep-2026\nPoints,,,100\n"
        "Class average,,,85.5\nSilva,Ana,a@x.org,88\nOkafor,Ben,b@x.org,83\n",
        BOTH,
    ),
    "Moodle quiz": (
        'Last name,First name,Email address,Status,Grade/10.00,"Q. 1 /5.00"\n'
        "Silva,Ana,a@x.org,Finished,8.00,4.00\nOkafor,Ben,b@x.org,Finished,9.00,5.00\n"
        "Overall average,,,,8.50,4.50\n",
        BOTH,
    ),
    "Moodle, German": (
        "Vorname,Nachname,E-Mail-Adresse,Gruppen\nAna,Silva,a@x.org,Rot 1\nBen,Okafor,b@x.org,\n",
        BOTH,
    ),
    "Name as the surname": ("Name;Vorname;Klasse\nSilva;Ana;10a\nOkafor;Ben;10b\n", BOTH),
    "Nombre as the given name": ("Nombre,Apellido(s)\nAna,Silva\nBen,Okafor\n", BOTH),
    "two surnames": ("Apellido paterno,Apellido materno,Nombre\nRuiz,Paz,Ana\n", ["Ana Ruiz Paz"]),
    "patronymic": (
        "№;Фамилия;Имя;Отчество;Класс\n1;Орлова;Анна;Ильинична;10А\n2;Седов;Пётр;;11Б\n",
        ["Орлова Анна Ильинична", "Седов Пётр"],
    ),
    "Russian": (
        "№;ФИО;Класс\n1;Орлова Анна;10А\n2;Седов Пётр;11Б\n",
        ["Орлова Анна", "Седов Пётр"],
    ),
    "Chinese": ("学号,姓名,班级\n2601,李明,一班\n2602,王小芳,一班\n", ["李明", "王小芳"]),
    "id under Student": ("Student,Name\n1001,Ana Silva\n1002,Ben Okafor\n", BOTH),
    "login under Student": ("Student,Name\nasilva,Ana Silva\nbokafor,Ben Okafor\n", BOTH),
    "one column": ("Students\nAna Silva\nBen Okafor\n", BOTH),
    "a title": ("Students\nNo,Name,Class\n1,Ana Silva,A\n2,Ben Okafor,B\n", BOTH),
    "a parent's name first": (
        "Parent name,Child's name\nEva Silva,Ana Silva\nJo Okafor,Ben Okafor\n",
        BOTH,
    ),
    "Microsoft Forms, anonymous": (
        "ID,Start time,Email,Name,Who are you?\n1,3/2/26 9:00,anonymous,,Ana Silva\n"
        "2,3/2/26 9:05,anonymous,,Ben Okafor\n",
        BOTH,
    ),
    "unlisted language": ("Tau,Ingoa,Akomanga\n1,Ana Silva,10A\n2,Ben Okafor,10B\n", BOTH),
    "unlisted language, split": (
        "Enw cyntaf,Cyfenw,E-bost,Grwpiau\nAna,Silva,a@x.org,Coch\nBen,Okafor,b@x.org,Coch\n",
        BOTH,
    ),
    "unlisted script": ("ལྡེ་མིག,མིང\n2601,Ana Silva\n2602,Ben Okafor\n", BOTH),
    "a town before the name": (
        "Tref,Enw,Cyfenw,E-bost\nBangor,Ana,Silva,ana.silva@x.org\nConwy,Ben,Okafor,ben.okafor@x.org\n",
        BOTH,
    ),
    "no headings, ids and groups": ("S11,Ana Silva,10A\nS12,Ben Okafor,10B\n", BOTH),
    "Vietnamese": ("STT,Họ và tên đệm,Tên\n1,Lê Văn,An\n2,Vũ Thị,Hà\n", ["Lê Văn An", "Vũ Thị Hà"]),
    "Hindi, a school and a father": (
        "विद्यालय का नाम,पिता का नाम,छात्र का नाम\nनवोदय विद्यालय,मोहन शर्मा,राहुल शर्मा\n",
        ["राहुल शर्मा"],
    ),
    "Chinese, a teacher": ("指导教师姓名,考生姓名\n张明,王伟\n刘芳,李娜\n", ["王伟", "李娜"]),
    "a remark in brackets": (
        "Name (parent),Name (as your teacher knows it)\nEva Li,Ana Silva\nJo Wu,Ben Okafor\n",
        BOTH,
    ),
    "a total": ("No,NISN,Nama\n1,001,Ana Silva\n2,002,Ben Okafor\n,Jumlah,2\n", BOTH),
    "a declared delimiter": ("sep=;\nSilva, Ana\nOkafor, Ben\n", SORTABLE),
}
# A name seeds its sheet, so these must stay as the first release read them.
AS_EVER = [
    ("Silva, Ana\nOkafor, Ben\n", SORTABLE),
    ("Silva;Ana\nSilva;Ben\n", ["Silva Ana", "Silva Ben"]),
    ("Ana,Silva\nBen,Silva\n", ["Ana, Silva", "Ben, Silva"]),
    ("Ben Okafor\nSilva, Ana\nKing, Sam, Jr.\n", ["Ben Okafor", "Silva, Ana", "King, Sam, Jr."]),
    ("Ruiz Paz, Ana\nGil Sanz, Ben\n", ["Ruiz Paz, Ana", "Gil Sanz, Ben"]),
    ("Ruiz Paz, Ana\nGil Sanz, Ana\nDe Luz, Ben\nLi, Ana\n", None),
    ("Орлова;Анна;Ильинична\nСедов;Пётр;Ильич\n", ["Орлова Анна Ильинична", "Седов Пётр Ильич"]),
    ("Adi\nHo\nIme\nTest Student\n", None),
    ("Sari\nAna Silva\nBen Okafor\n", None),
    ("Ana,Star\nBen,Okafor\n", ["Ana, Star", "Ben, Okafor"]),
    ("Anna Schüler\nAna Silva\n", None),
    ("Neve\nAna\nBen\n", None),
    ("Ana Silva Year 10\nBen Okafor\n", None),
    ("First name,Name of your town\nAna,Bath\nBen,York\n", ["Ana", "Ben"]),
    ("Student A\nStudent B\n", None),
    ("Nama Rao\nAna Silva\n", None),
    ("Candidate One\nCandidate Two\n", None),
    ("Test Student\nAna Silva\n", None),
    ("Ana 2\nAna Silva\nBen Okafor\n", None),
    ("Student 1\nStudent 2\n", None),
    ("1001\n1002\n", None),
    ("a@x.org\nb@x.org\n", None),
    ("Email\na@x.org\n", ["a@x.org"]),
    ("Name\nSilva, Ana\nOkafor, Ben\n", SORTABLE),
    ("Student,Group\n1001,Red\n1002,Blue\n", ["1001", "1002"]),
    ("Surname,Middle name,First name\nSilva,Maria,Ana\nOkafor,,Ben\n", BOTH),
    ("ФИО,Name\nСилва Ана,Ana Silva\nОкафор Бен,Ben Okafor\n", BOTH),
    ("Name,Surname\nAna Silva,Silva\nBen,Okafor\n", BOTH),
    ("Name,Email,Phone,Mark\nAna Silva,a@x.org,555,8.5\nBen Okafor,,,9.5\n", BOTH),
    ("Name,Email,Class,Mark\nAna Silva,,,8.5\nBen Okafor,b@x.org,10A,9.5\n", BOTH),
    ("First name,Last name,Email,Year\nSari,,,10\nAna,Silva,a@x.org,9\n", ["Sari", "Ana Silva"]),
    ("Name,Email\n,a@x.org\nBen Okafor,b@x.org\n", ["a@x.org", "Ben Okafor"]),
]


@pytest.mark.parametrize("export", PLAIN)
def test_an_export_gives_the_names_alone_and_nothing_to_check(read, export):
    text, names = PLAIN[export]
    assert read(text) == (names, "")


HEADINGS = """\
Imię i nazwisko ucznia|Öğrencinin Adı Soyadı|Numele și prenumele|Nama Peserta Didik|Tanuló neve
Họ và tên học sinh|نام و نام خانوادگی|أسماء الطلاب|विद्यार्थी का नाम|শিক্ষার্থীর নাম|学生名单|生徒氏名
Ονοματεπώνυμο μαθητή|Jina la mwanafunzi|სახელი და გვარი|Liste des élèves|Nom de l'élève|학생명단
รายชื่อนักเรียน|Список учеников|Lista de alumnos|Student list|Öğrenci Listesi"""


@pytest.mark.parametrize("heading", HEADINGS.replace("\n", "|").split("|"))
def test_a_heading_of_several_words_above_one_column_is_no_student(read, heading):
    assert read("\n".join([heading, *BOTH])) == (BOTH, "")


@pytest.mark.parametrize(("text", "names"), AS_EVER)
def test_a_list_that_was_always_read_keeps_its_names(read, text, names):
    assert read(text)[0] == (names or text.splitlines())


@pytest.mark.parametrize(
    ("text", "names", "said"),
    [
        (
            CANVAS.format(
                posting="Â llaw",
                points="Pwyntiau Posib",
                read_only="darllen",
                test="Prawf, Myfyriwr",
            ),
            SORTABLE,
            "“Prawf, Myfyriwr” seems not to be a student",
        ),
        (
            "Cyfenw,Enw,E-bost,Tasg\nDyddiad,,,1 Medi\nPwyntiau,,,100\nSilva,Ana,a@x.org,8\n"
            "Okafor,Ben,b@x.org,9\nCyfartaledd,,,8.5\n",
            ["Silva Ana", "Okafor Ben"],
            "“Cyfartaledd” seems not to be a student",
        ),
        (
            "Tau,Tauira,Matua\n1,Ana Silva,Eva Silva\n2,Ben Okafor,Jo Okafor\n",
            BOTH,
            "not from column C",
        ),
        ("Tauira\nAna Silva\nBen Okafor\n", ["Tauira", *BOTH], "“Tauira” was taken as a student"),
        ("Tauira,Rōpū\nAna Silva,Red\nBen Okafor,Red\n", BOTH, "taken as the headings"),
        ("Class 10B\nAna Silva\nBen Okafor\n", BOTH, "taken as the headings"),
        ("Élèves inscrits\nAna Silva\nBen Okafor\n", BOTH, "taken as the headings"),
        ("Orion 2026\nAna Silva\nBen Okafor\n", ["Orion 2026", *BOTH], "taken as a student"),
        ("Nombre usual,Apellido\nAna,Silva\nBen,Okafor\n", BOTH, "and column B"),
        ("Ana Silva,Student\nBen Okafor,Student\n", BOTH, "--name-column"),
    ],
)
def test_a_doubt_is_said(read, text, names, said):
    found, warnings = read(text)
    assert found == names and said in warnings


@pytest.mark.parametrize("choice", ["Enw, Cyfenw", "c,b", "3+2", "ENW,B"])
def test_the_coach_can_name_the_columns(read, choice):
    text = "Rhif,Cyfenw,Enw,Name\n1,Silva,Ana,Eva Silva\n2,Okafor,Ben,Jo Okafor\n"
    assert read(text, name_column=choice) == (BOTH, "")


def test_a_heading_that_is_named_is_no_student(read):
    assert read("Tauira\nAna Silva\nBen Okafor\n", name_column="Tauira") == (BOTH, "")


def test_a_column_that_is_not_there_is_refused(read):
    with pytest.raises(ProblemgenError, match=r"no column “Nmae”\. Did you mean Name\?"):
        read("Name,Class\nAna Silva,10A\n", name_column="Nmae")


def test_a_list_exported_again_keeps_each_sheet():
    old = ["Ana Silva", "Zoë Müller", "Орлова Анна 10А", "Li Na"]
    first = problemgen.generate(count=1, seed=1, students=old)
    with collected_warnings() as said:
        again = problemgen.for_class(
            first, students=["Silva, Ana", "Zoe Mueller", "Орлова Анна", "Li Na", "Na Li"]
        )
    assert again.sheets[:4] == first.sheets and len(said) == 3
    assert again.sheets[4].code not in {sheet.code for sheet in first.sheets}


def test_two_new_names_never_share_an_old_sheet():
    first = problemgen.generate(count=1, seed=1, students=["José Silva"])
    again = problemgen.for_class(first, students=["Jose Silva", "Silva José"])
    assert len({sheet.code for sheet in first.sheets + again.sheets}) == 3
