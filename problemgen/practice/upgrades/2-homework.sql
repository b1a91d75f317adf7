CREATE TABLE homework (
  set_id INTEGER NOT NULL UNIQUE REFERENCES sets ON DELETE CASCADE, due REAL, minutes INTEGER,
  tries INTEGER NOT NULL CHECK (tries > 0), hints INTEGER NOT NULL,
  feedback TEXT NOT NULL CHECK (feedback IN ('now', 'after', 'never')),
  working TEXT NOT NULL CHECK (working IN ('now', 'after', 'never')));
CREATE TABLE sittings (
  set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  started REAL, due REAL, extra_seconds REAL NOT NULL DEFAULT 0,
  extra_tries INTEGER NOT NULL DEFAULT 0, PRIMARY KEY (set_id, student_id));
CREATE TABLE homework_events (
  id INTEGER PRIMARY KEY, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, problem INTEGER NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('try', 'hint', 'reveal')), at REAL NOT NULL,
  typed TEXT NOT NULL, marks REAL NOT NULL);
CREATE TABLE homework_drafts (
  set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, problem INTEGER NOT NULL,
  typed TEXT NOT NULL, pending INTEGER NOT NULL, PRIMARY KEY (set_id, student_id, problem));
CREATE INDEX homework_events_by_sitting ON homework_events (set_id, student_id);
