CREATE TABLE classes (
  id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, folded TEXT NOT NULL UNIQUE,
  created REAL NOT NULL);
CREATE TABLE students (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  class_id INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
  name TEXT NOT NULL, folded TEXT NOT NULL, joined REAL NOT NULL, departed REAL,
  UNIQUE (class_id, folded));
CREATE TABLE former_names (
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, name TEXT NOT NULL,
  PRIMARY KEY (student_id, name));
CREATE TABLE sets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  class_id INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
  title TEXT NOT NULL, kind TEXT NOT NULL CHECK (kind IN ('own', 'shared', 'variants')),
  code TEXT NOT NULL, secret TEXT NOT NULL, heading TEXT NOT NULL, problems TEXT NOT NULL,
  out_of INTEGER NOT NULL, added REAL NOT NULL);
CREATE TABLE definitions (
  set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE, place INTEGER NOT NULL,
  body TEXT NOT NULL, PRIMARY KEY (set_id, place));
CREATE TABLE sheets (
  id INTEGER PRIMARY KEY AUTOINCREMENT, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  label TEXT NOT NULL, parts TEXT NOT NULL, body TEXT NOT NULL);
CREATE TABLE papers (
  id INTEGER PRIMARY KEY AUTOINCREMENT, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  sheet_id INTEGER NOT NULL REFERENCES sheets ON DELETE CASCADE,
  comment TEXT NOT NULL DEFAULT '', updated REAL, marks REAL, out_of INTEGER NOT NULL DEFAULT 0,
  by_hand REAL NOT NULL DEFAULT 0, changed INTEGER NOT NULL DEFAULT 0,
  by_problem TEXT NOT NULL DEFAULT '[]', mistakes TEXT NOT NULL DEFAULT '[]',
  UNIQUE (set_id, student_id));
CREATE TABLE answers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  paper_id INTEGER NOT NULL REFERENCES papers ON DELETE CASCADE,
  problem INTEGER NOT NULL, letter TEXT NOT NULL, typed TEXT NOT NULL DEFAULT '',
  source TEXT NOT NULL DEFAULT '', at REAL, uploaded TEXT NOT NULL DEFAULT '',
  verdict TEXT NOT NULL DEFAULT 'blank', automatic REAL NOT NULL DEFAULT 0,
  feedback TEXT NOT NULL DEFAULT '', nudge TEXT NOT NULL DEFAULT '', mistake TEXT,
  mistake_title TEXT NOT NULL DEFAULT '', override REAL, ticks TEXT,
  comment TEXT NOT NULL DEFAULT '', dismissed INTEGER NOT NULL DEFAULT 0,
  UNIQUE (paper_id, problem, letter));
CREATE TABLE replaced_answers (
  id INTEGER PRIMARY KEY, answer_id INTEGER NOT NULL REFERENCES answers ON DELETE CASCADE,
  typed TEXT NOT NULL, source TEXT NOT NULL, at REAL NOT NULL);
CREATE TABLE unmatched (
  id INTEGER PRIMARY KEY AUTOINCREMENT, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  name TEXT NOT NULL, source TEXT NOT NULL, reason TEXT NOT NULL, answers TEXT NOT NULL,
  codes TEXT NOT NULL, digest TEXT NOT NULL, settled REAL, UNIQUE (set_id, digest));
CREATE TABLE imported_attempts (
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, code TEXT NOT NULL,
  turn INTEGER NOT NULL, at REAL NOT NULL, problem TEXT NOT NULL, topic TEXT NOT NULL,
  score REAL NOT NULL CHECK (score BETWEEN 0 AND 1), mistakes TEXT NOT NULL,
  PRIMARY KEY (student_id, code, turn));
CREATE INDEX sets_by_class ON sets (class_id);
CREATE INDEX sheets_by_set ON sheets (set_id);
CREATE INDEX papers_by_student ON papers (student_id);
CREATE INDEX papers_by_sheet ON papers (sheet_id);
CREATE INDEX answers_waiting ON answers (paper_id)
  WHERE verdict = 'unreadable' AND override IS NULL AND NOT dismissed;
CREATE INDEX replaced_by_answer ON replaced_answers (answer_id);
