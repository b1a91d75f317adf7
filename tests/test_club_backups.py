"""A class as one file, which is not trusted when it comes back."""

import gzip
import json

import pytest
from test_club_store import NAMES, group, key_of, new_set, week  # noqa: F401

import problemgen
from problemgen import ProblemgenError
from problemgen.club import backups

# ruff: noqa: F811


@pytest.fixture
def backup(tmp_path, group, week):
    week.save(NAMES[0], {"1a": "1.234"})
    week.save(NAMES[0], key_of(week.sheet(NAMES[0])))
    week.save(NAMES[1], {"1a": "smudge"})
    week.override(NAMES[0], "1a", 0.5)
    group.add_set(new_set(seed=None, exam=True, variants=2)).give_sheet(NAMES[2])
    group.rename_student(NAMES[1], "Ben O.")
    file = tmp_path / "seniors.pgclass"
    file.write_bytes(group.backup())
    return file


def contents(group):
    return (
        problemgen.to_json(group.gradebook())["students"],
        [
            (each.problem_set().secret, problemgen.to_json(each.problem_set()))
            for each in group.sets()
        ],
        [[paper.parts for paper in each.papers()] for each in group.sets()],
        group.set("1").replaced(NAMES[0]),
        [each.answers for each in group.queue()],
        group.student(NAMES[1]).name,
    )


def test_a_class_comes_back_whole_and_replaces_none_unasked(tmp_path, group, backup):
    club, before = problemgen.open_club(tmp_path / "data"), contents(group)
    with pytest.raises(ProblemgenError, match="already a class"):
        club.restore(backup)
    assert contents(club.restore(backup, name="Copy")) == before
    with pytest.raises(ProblemgenError, match="--force"):
        club.delete_class("Copy")
    club.delete_class("Copy", force=True)
    group.set("1").override(NAMES[0], "1a", 0)
    assert contents(club.restore(backup, force=True)) == before
    assert [each.name for each in club.classes()] == ["Seniors"]


def test_another_modules_tables_go_with_their_class(tmp_path, group, week):
    from problemgen.club.class_tables import insert, rows_of

    ana = group.student(NAMES[0])
    with group.database.transaction() as db:
        owned = "INTEGER NOT NULL REFERENCES {} ON DELETE CASCADE".format
        db.execute(f"CREATE TABLE trips (id INTEGER PRIMARY KEY, who {owned('students')})")
        db.execute(f"CREATE TABLE stops (trip {owned('trips')}, place TEXT)")
        db.execute(f"CREATE TABLE pins (/* not in backups */ who {owned('students')})")
        db.execute("INSERT INTO trips VALUES (7, ?)", (ana.id,))
        db.execute("INSERT INTO stops VALUES (7, 'Greenwich')")
        db.execute("INSERT INTO pins VALUES (?)", (ana.id,))
        rows = list(rows_of(db, group.id))
        db.execute("DELETE FROM classes")
        insert(db, rows)
        joined = "FROM stops JOIN trips t ON t.id = trip JOIN students s ON s.id = who"
        assert list(map(tuple, db.execute(f"SELECT name, place {joined}"))) == [
            (ana.name, "Greenwich")
        ]
        assert not db.execute("SELECT * FROM pins").fetchall()


def edited(table, column, value):
    def edit(data):
        lines = list(map(json.loads, gzip.decompress(data).splitlines()))
        at = next(n for n, line in enumerate(lines) if "table" in line and line["table"] == table)
        lines[at + 1][lines[at]["columns"].index(column)] = value
        return "\n".join(map(json.dumps, lines)).encode()

    return edit


def test_a_spoilt_backup_restores_nothing(tmp_path, backup, monkeypatch):
    spoilers = [
        lambda data: b"",
        lambda data: data[:-20],
        lambda data: b"\n".join(gzip.decompress(data).splitlines()[:-2]),
        lambda data: gzip.decompress(data).replace(b'"former_names"', b'"attempts"'),
        lambda data: gzip.decompress(data).replace(b'"joined"', b'"joined\\") --"'),
        edited("students", "class_id", 99),
        edited("students", "name", "\x1b[2J"),
        edited("sets", "added", 1e300),
        edited("sets", "heading", "[]"),
        edited("definitions", "body", '{"order": []}'),
        edited("sheets", "body", "{}"),
        edited("papers", "sheet_id", 4),
        edited("answers", "override", 1000),
        edited("answers", "automatic", "many"),
        edited("answers", "ticks", "3"),
    ]
    club, data = problemgen.open_club(tmp_path / "other"), backup.read_bytes()
    for spoil in spoilers:
        backup.write_bytes(spoil(data))
        with pytest.raises(ProblemgenError, match="damaged"):
            club.restore(backup)
    backup.write_bytes(gzip.decompress(data).replace(b'"format": 1', b'"format": 2', 1))
    with pytest.raises(ProblemgenError, match="newer"):
        club.restore(backup)
    assert not club.classes()
    backup.write_bytes(edited("papers", "marks", 1000)(data))
    assert club.restore(backup).gradebook().rows[0].marks[0] < 10
    monkeypatch.setattr(backups, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(ProblemgenError, match="damaged"):
        club.restore(backup, force=True)
