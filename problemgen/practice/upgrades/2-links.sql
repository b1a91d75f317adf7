CREATE TABLE links ( /* not in backups */
  student_id INTEGER PRIMARY KEY REFERENCES students ON DELETE CASCADE,
  profile TEXT NOT NULL UNIQUE, code TEXT UNIQUE, cookie TEXT UNIQUE, changed REAL NOT NULL);
CREATE TABLE shared_address (id INTEGER PRIMARY KEY CHECK (id = 1), address TEXT NOT NULL);
