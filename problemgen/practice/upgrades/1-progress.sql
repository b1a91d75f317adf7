CREATE TABLE rounds (
  id INTEGER PRIMARY KEY, profile TEXT NOT NULL, token TEXT UNIQUE, title TEXT NOT NULL,
  instructions TEXT NOT NULL, started REAL NOT NULL, deadline REAL NOT NULL, ended REAL,
  place INTEGER NOT NULL DEFAULT 1, since REAL NOT NULL);
CREATE TABLE attempts (
  id INTEGER PRIMARY KEY, profile TEXT NOT NULL, token TEXT UNIQUE,
  round INTEGER REFERENCES rounds, code TEXT NOT NULL, problem TEXT NOT NULL,
  topic TEXT NOT NULL, level INTEGER NOT NULL, out_of INTEGER NOT NULL,
  started REAL NOT NULL, seconds REAL NOT NULL DEFAULT 0, hints INTEGER NOT NULL DEFAULT 0,
  draft TEXT NOT NULL DEFAULT '[]', done INTEGER NOT NULL DEFAULT 0);
CREATE TABLE tries (
  attempt INTEGER NOT NULL REFERENCES attempts, number INTEGER NOT NULL, at REAL NOT NULL,
  marks REAL NOT NULL, typed TEXT NOT NULL, mistakes TEXT NOT NULL,
  PRIMARY KEY (attempt, number));
CREATE INDEX attempts_by_profile ON attempts (profile);
