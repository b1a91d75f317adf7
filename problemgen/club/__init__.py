"""Saved classes: their students, sets and marks.

Three handles do everything, and each call is one transaction, so threads may share them:

    Club (club.py)  ->  SavedClass (saved_class.py)  ->  SavedSet (saved_set.py)

They return the frozen records of records.py. A part is named as on paper: "1a", "12c". Ids are
never used twice.

A table that another module adds needs no code here. If it declares `REFERENCES classes`,
`students` or `sets` with `ON DELETE CASCADE`, directly or through a table that does, its rows are
deleted, backed up and restored with their class, under new ids. A table of secrets stays out of
backups by having the comment `/* not in backups */` inside its CREATE TABLE.
"""
