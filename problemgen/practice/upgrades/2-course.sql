CREATE TABLE placements (
  id INTEGER PRIMARY KEY, profile TEXT NOT NULL, azimuth TEXT NOT NULL, started REAL NOT NULL);
CREATE INDEX placements_by_profile ON placements (profile);
ALTER TABLE attempts ADD COLUMN placement INTEGER REFERENCES placements;
ALTER TABLE attempts ADD COLUMN new_lesson TEXT;
CREATE TABLE early_profiles (profile TEXT PRIMARY KEY);
INSERT INTO early_profiles SELECT DISTINCT profile FROM attempts JOIN tries ON attempt = id;
