PRAGMA application_id = 1346848078;
PRAGMA user_version = 2;
BEGIN TRANSACTION;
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
INSERT INTO "answers" VALUES(1,1,1,'a','69.69°','paper',1.79814130401396131517e+09,'','correct',2.0,'Read as 69.69°.','Read as 69.69°.',NULL,'',NULL,NULL,'',0);
INSERT INTO "answers" VALUES(2,1,1,'b','31.21°','paper',1.79814130401396131517e+09,'','correct',2.0,'Read as 31.21°.','Read as 31.21°.',NULL,'',NULL,NULL,'',0);
INSERT INTO "answers" VALUES(3,1,1,'c','89.93°','paper',1.79814130401396131517e+09,'','correct',1.0,'Read as 89.93°.','Read as 89.93°.',NULL,'',0.5,NULL,'',0);
INSERT INTO "answers" VALUES(8,2,1,'a','smudge','paper',1.79814130409218978878e+09,'','unreadable',0.0,'Cannot read “smudge”: “smudge” is not understood. Type it like 41.43 or 41°26′.','Cannot read “smudge”: “smudge” is not understood. Type it like 41.43 or 41°26′.',NULL,'',NULL,NULL,'',0);
INSERT INTO "answers" VALUES(9,2,1,'b','','',NULL,'','blank',0.0,'No answer. The answer is 57.18° (accepted: 57.07° to 57.28°).','No answer.',NULL,'',NULL,NULL,'',0);
INSERT INTO "answers" VALUES(10,2,1,'c','','',NULL,'','blank',0.0,'No answer. The answer is 110.76° (accepted: 110.65° to 110.86°).','No answer.',NULL,'',NULL,NULL,'',0);
INSERT INTO "answers" VALUES(11,4,1,'a','24h00m','phone',1.79814130432820582393e+09,'','correct',3.0,'Read as 24h00m00s.','Read as 24h00m00s.',NULL,'',NULL,NULL,'',0);
CREATE TABLE attempts (
  id INTEGER PRIMARY KEY, profile TEXT NOT NULL, token TEXT UNIQUE,
  round INTEGER REFERENCES rounds, code TEXT NOT NULL, problem TEXT NOT NULL,
  topic TEXT NOT NULL, level INTEGER NOT NULL, out_of INTEGER NOT NULL,
  started REAL NOT NULL, seconds REAL NOT NULL DEFAULT 0, hints INTEGER NOT NULL DEFAULT 0,
  draft TEXT NOT NULL DEFAULT '[]', done INTEGER NOT NULL DEFAULT 0, in_steps INTEGER NOT NULL DEFAULT 0, placement INTEGER REFERENCES placements, new_lesson TEXT);
INSERT INTO "attempts" VALUES(1,'default',NULL,NULL,'8X9TZ-M08RM','triangle-sas','triangle',1,5,1.79814130437773180004e+09,7.5523853302001953125e-03,0,'[]',1,0,NULL,'cosine-rule');
CREATE TABLE classes (
  id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, folded TEXT NOT NULL UNIQUE,
  created REAL NOT NULL);
INSERT INTO "classes" VALUES(1,'Seniors','seniors',1.79814130360985779759e+09);
CREATE TABLE definitions (
  set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE, place INTEGER NOT NULL,
  body TEXT NOT NULL, PRIMARY KEY (set_id, place));
INSERT INTO "definitions" VALUES(1,0,'{"format": 1, "id": "triangle-sas", "number": 1, "title": "Two sides and the angle between", "topic": "triangle", "level": 1, "given": {"b": {"kind": "side", "symbol": "b", "round": "0.1\u00b0", "range": ["20\u00b0", "140\u00b0"]}, "c": {"kind": "side", "symbol": "c", "round": "0.1\u00b0", "range": ["20\u00b0", "140\u00b0"]}, "A": {"kind": "triangle_angle", "round": "0.1\u00b0", "range": ["20\u00b0", "160\u00b0"]}}, "spread": [["B < 90\u00b0 and C < 90\u00b0", "B > 90\u00b0 or C > 90\u00b0"]], "require": ["15\u00b0 < a < 160\u00b0", "10\u00b0 < B < 170\u00b0", "10\u00b0 < C < 170\u00b0", "abs(b - c) > 3\u00b0"], "statement": ["In the spherical triangle ABC, the sides $b$ = {{ b }} and $c$ = {{ c }} enclose the angle $A$ = {{ A }}.\n", "Two great-circle arcs start from A, and the angle between them is {{ A }}. One runs for $c$ = {{ c }} to B, and the other for $b$ = {{ b }} to C. A third arc joins B to C.\n", "Three survey fields A, B and C are marked on a celestial globe. From A, field C is $b$ = {{ b }} away and field B is $c$ = {{ c }} away, and the arcs to them meet at $A$ = {{ A }}.\n"], "steps": {"a": {"kind": "side", "solver": "triangle_sas(b, c, A).a", "why": "Two sides and the angle between them are known, so the cosine rule gives the third side.", "working": ["cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)"]}, "B": {"kind": "triangle_angle", "symbol": "B", "solver": "triangle_sas(b, c, A).B", "why": "Use the cosine rule again. The sine rule is shorter, but cannot tell an acute angle from an obtuse one.\n", "working": ["cos(B) = (cos(b) - cos(a)*cos(c))/(sin(a)*sin(c))"], "also": ["sin(B) = sin(b)*sin(A)/sin(a)"]}, "C": {"kind": "triangle_angle", "symbol": "C", "solver": "triangle_sas(b, c, A).C", "why": "The angles of a spherical triangle do not add up to 180\u00b0, so use the cosine rule once more.", "working": ["cos(C) = (cos(c) - cos(a)*cos(b))/(sin(a)*sin(b))"], "also": ["sin(C) = sin(c)*sin(A)/sin(a)"]}}, "ask": {"a": {"prompt": "Find the side $a$, which joins B and C.", "marks": 2, "tolerance": "0.05\u00b0"}, "B": {"prompt": "Find the angle $B$.", "marks": 2, "tolerance": "0.1\u00b0", "precision": "0.01\u00b0"}, "C": {"prompt": "Find the angle $C$.", "marks": 1, "tolerance": "0.1\u00b0", "precision": "0.01\u00b0"}}, "mistakes": [{"change": {"C": "180\u00b0 - A - B"}, "say": "The angles of a spherical triangle add up to more than 180\u00b0, so $C$ is not $180\u00b0 - A - B$."}, {"change": {"B": "180\u00b0 - B"}, "say": "The sine rule allows both an acute and an obtuse angle, and you took the wrong one for $B$."}, {"change": {"C": "180\u00b0 - C"}, "say": "The sine rule allows both an acute and an obtuse angle, and you took the wrong one for $C$."}, {"change": {"a": "arccos(cos(b)*cos(c) - sin(b)*sin(c)*cos(A))"}, "say": "The cosine rule for a side has a plus before $sin(b)*sin(c)*cos(A)$."}, {"change": {"a": "sqrt(b^2 + c^2 - 2*b*c*cos(A))"}, "say": "That is the cosine rule of a plane triangle. On a sphere the sides enter by their sines and cosines.", "distractor": false}], "hints": ["You know two sides and the angle between them, and want the side opposite that angle.", "Once all three sides are known, the cosine rule gives each angle without any doubt about its quadrant."], "formulas": ["cosine-rule", "sine-rule"], "figure": {"draw": "triangle"}, "sketch": {"draw": "triangle_sketch"}, "order": [["b", "c", "A"], ["a", "B", "C"], ["a", "B", "C"]]}');
INSERT INTO "definitions" VALUES(2,0,'{"format": 1, "id": "day-length", "number": 38, "title": "How long is the day?", "topic": "rise-set", "level": 1, "given": {"site": {"pick": "cities"}, "date": {"kind": "date", "range": ["2024-01-01", "2025-12-31"], "hidden": true}, "local_noon": {"kind": "julian_date", "from": "date + 0.5 - site.zone_hours/24", "hidden": true}, "lat": {"kind": "latitude", "round": "1\u2032", "from": "site.lat"}, "dec": {"kind": "declination", "label": "declination of the Sun", "round": "1\u2032", "from": "sun(local_noon).dec"}, "horizon": {"kind": "altitude", "symbol": "h_0", "label": "altitude of rising and setting", "default": "0\u00b0"}}, "spread": [["lat > 0", "lat < 0", "lat > 0", "lat < 0", "lat > 0", "lat < 0", "abs(lat) + abs(dec) > 90.3\u00b0"]], "require": ["abs(lat) > 15\u00b0", "abs(dec) > 4\u00b0", "abs(abs(lat) + abs(dec) - 90\u00b0) > 0.3\u00b0"], "statement": ["On {{ date }} the Sun''s declination is {{ dec }}; take it as constant. {{ site.name }} lies at latitude {{ lat }}. Treat the Sun as a point, and ignore refraction.\n", "A solar farm near {{ site.name }} (latitude {{ lat }}) wants the hours of daylight on {{ date }}, when the Sun''s declination is {{ dec }} all day. Count the time for which the Sun''s centre is above the horizon, and ignore refraction.\n"], "steps": {"hour_angle": {"kind": "setting_hour_angle", "label": "hour angle of sunset", "solver": "setting_hour_angle(lat, dec, horizon)", "why": "Put the altitude equal to $horizon$ in the cosine rule for the triangle pole, zenith, body, and solve for the hour angle.\n", "working": ["cos(hour_angle) = (sin(horizon) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))"], "cases": [{"when": "horizon == 0\u00b0 and abs(lat) < 90\u00b0 and abs(dec) < 90\u00b0", "why": "On the horizon the altitude is 0\u00b0, so the cosine rule for the triangle pole, zenith, body becomes $sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle) = 0$.\n", "working": ["cos(hour_angle) = -tan(lat)*tan(dec)"]}], "check": "$-hour_angle$ has the same cosine, but lies east of the meridian and belongs to the rising.", "beyond": ["never sets", "never rises"]}, "length": {"kind": "day_length", "solver": "day_length(lat, dec, horizon)", "why": "The Sun is up from the hour angle $-hour_angle$ to $hour_angle$, and turns 15\u00b0 in a solar hour.", "working": ["length = 2*hour_angle"], "cases": [{"when": "hour_angle == ''never sets''", "why": "The Sun never sets. This is polar day.", "working": ["length = 24h"]}, {"when": "hour_angle == ''never rises''", "why": "The Sun never rises. This is polar night.", "working": ["length = 0h"]}]}}, "ask": {"length": {"prompt": "For how long is the Sun up that day?", "marks": 3, "tolerance": "1 min", "special": ["24h", "0h"]}}, "mistakes": [{"change": {"length": "24h - length"}, "say": "That is the length of the night. Check the signs in $cos(hour_angle) = -tan(lat)*tan(dec)$."}, {"change": {"length": "length/2"}, "when": "0h < length < 24h", "say": "That is the time from noon to sunset. The day is twice as long."}], "hints": ["Find the Sun''s hour angle when its altitude is 0\u00b0.", "If the cosine comes out beyond 1 or \u22121, the Sun never meets the horizon. Decide on which side it stays."], "formulas": ["rising"], "figure": {"draw": "sky", "body": "''Sun''"}, "order": [["site", "date", "local_noon", "lat", "dec", "horizon"], ["hour_angle", "length"], ["length"]]}');
CREATE TABLE drafts (
  token TEXT PRIMARY KEY, version INTEGER NOT NULL, changed REAL NOT NULL, body TEXT NOT NULL);
CREATE TABLE early_profiles (profile TEXT PRIMARY KEY);
CREATE TABLE former_names (
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, name TEXT NOT NULL,
  PRIMARY KEY (student_id, name));
CREATE TABLE homework (
  set_id INTEGER NOT NULL UNIQUE REFERENCES sets ON DELETE CASCADE, due REAL, minutes INTEGER,
  tries INTEGER NOT NULL CHECK (tries > 0), hints INTEGER NOT NULL,
  feedback TEXT NOT NULL CHECK (feedback IN ('now', 'after', 'never')),
  working TEXT NOT NULL CHECK (working IN ('now', 'after', 'never')));
INSERT INTO "homework" VALUES(2,NULL,NULL,2,1,'now','after');
CREATE TABLE homework_drafts (
  set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, problem INTEGER NOT NULL,
  typed TEXT NOT NULL, pending INTEGER NOT NULL, PRIMARY KEY (set_id, student_id, problem));
CREATE TABLE homework_events (
  id INTEGER PRIMARY KEY, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, problem INTEGER NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('try', 'hint', 'reveal')), at REAL NOT NULL,
  typed TEXT NOT NULL, marks REAL NOT NULL);
INSERT INTO "homework_events" VALUES(1,2,2,1,'hint',1797768000.0,'{}',0.0);
INSERT INTO "homework_events" VALUES(2,2,2,1,'try',1797768000.0,'{"a": "24h00m"}',3.0);
CREATE TABLE imported_attempts (
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE, code TEXT NOT NULL,
  turn INTEGER NOT NULL, at REAL NOT NULL, problem TEXT NOT NULL, topic TEXT NOT NULL,
  score REAL NOT NULL CHECK (score BETWEEN 0 AND 1), mistakes TEXT NOT NULL,
  PRIMARY KEY (student_id, code, turn));
CREATE TABLE links ( /* not in backups */
  student_id INTEGER PRIMARY KEY REFERENCES students ON DELETE CASCADE,
  profile TEXT NOT NULL UNIQUE, code TEXT UNIQUE, cookie TEXT UNIQUE, changed REAL NOT NULL);
CREATE TABLE papers (
  id INTEGER PRIMARY KEY AUTOINCREMENT, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  sheet_id INTEGER NOT NULL REFERENCES sheets ON DELETE CASCADE,
  comment TEXT NOT NULL DEFAULT '', updated REAL, marks REAL, out_of INTEGER NOT NULL DEFAULT 0,
  by_hand REAL NOT NULL DEFAULT 0, changed INTEGER NOT NULL DEFAULT 0,
  by_problem TEXT NOT NULL DEFAULT '[]', mistakes TEXT NOT NULL DEFAULT '[]',
  UNIQUE (set_id, student_id));
INSERT INTO "papers" VALUES(1,1,1,1,'',1.79814130402443575866e+09,4.5,5,0.5,1,'[0.9]','[]');
INSERT INTO "papers" VALUES(2,1,2,2,'',1.79814130409218978878e+09,0.0,5,0.0,0,'[0.0]','[]');
INSERT INTO "papers" VALUES(3,2,1,3,'',NULL,NULL,0,0.0,0,'[]','[]');
INSERT INTO "papers" VALUES(4,2,2,4,'',1.79814130432820582393e+09,3.0,3,0.0,0,'[1.0]','[]');
CREATE TABLE placements (
  id INTEGER PRIMARY KEY, profile TEXT NOT NULL, azimuth TEXT NOT NULL, started REAL NOT NULL);
CREATE TABLE replaced_answers (
  id INTEGER PRIMARY KEY, answer_id INTEGER NOT NULL REFERENCES answers ON DELETE CASCADE,
  typed TEXT NOT NULL, source TEXT NOT NULL, at REAL NOT NULL);
INSERT INTO "replaced_answers" VALUES(1,1,'1.234','paper',1.79814130399783849711e+09);
CREATE TABLE rounds (
  id INTEGER PRIMARY KEY, profile TEXT NOT NULL, token TEXT UNIQUE, title TEXT NOT NULL,
  instructions TEXT NOT NULL, started REAL NOT NULL, deadline REAL NOT NULL, ended REAL,
  place INTEGER NOT NULL DEFAULT 1, since REAL NOT NULL);
CREATE TABLE sets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  class_id INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
  title TEXT NOT NULL, kind TEXT NOT NULL CHECK (kind IN ('own', 'shared', 'variants')),
  code TEXT NOT NULL, secret TEXT NOT NULL, heading TEXT NOT NULL, problems TEXT NOT NULL,
  out_of INTEGER NOT NULL, added REAL NOT NULL);
INSERT INTO "sets" VALUES(1,1,'Week 1','own','G0000-205YQ','','{"title": "Week 1", "club": "", "date": "", "minutes": null, "instructions": "", "sections": [], "formula_sheet": false, "compact": false}','[["triangle-sas", "Two sides and the angle between", "triangle", 1]]',5,1.79814130364435100558e+09);
INSERT INTO "sets" VALUES(2,1,'Homework','own','G0000-24SZP','','{"title": "Homework", "club": "", "date": "", "minutes": null, "instructions": "", "sections": [], "formula_sheet": false, "compact": false}','[["day-length", "How long is the day?", "rise-set", 1]]',3,1.79814130427232527734e+09);
CREATE TABLE shared_address (id INTEGER PRIMARY KEY CHECK (id = 1), address TEXT NOT NULL);
CREATE TABLE sheets (
  id INTEGER PRIMARY KEY AUTOINCREMENT, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  label TEXT NOT NULL, parts TEXT NOT NULL, body TEXT NOT NULL);
INSERT INTO "sheets" VALUES(1,1,'Ana Silva','[[1, "a", "a", 2], [1, "b", "B", 2], [1, "c", "C", 1]]','{"student": "Ana Silva", "named": true, "code": "H5443-T05ME", "paper": "", "problems": [{"code": "8JJ21-X08AY", "exact": {"definition": 0, "wording": 1, "givens": {"b": 29.6, "c": 72.4, "A": 79.7}, "scenery": {}, "answers": [{"name": "a", "value": 69.69039429938152, "accepted": [[69.64, 69.741]], "tolerance": 0.05}, {"name": "B", "value": 31.211453582746017, "accepted": [[31.11, 31.32]], "tolerance": 0.1}, {"name": "C", "value": 89.9289560185322, "accepted": [[89.82000000000001, 90.03]], "tolerance": 0.1}]}}]}');
INSERT INTO "sheets" VALUES(2,1,'Zoë Müller','[[1, "a", "a", 2], [1, "b", "B", 2], [1, "c", "C", 1]]','{"student": "Zo\u00eb M\u00fcller", "named": true, "code": "HJ756-405MJ", "paper": "", "problems": [{"code": "8S3JK-208AG", "exact": {"definition": 0, "wording": 0, "givens": {"b": 63.0, "c": 82.5, "A": 38.7}, "scenery": {}, "answers": [{"name": "a", "value": 41.524072274503155, "accepted": [[41.474000000000004, 41.575]], "tolerance": 0.05}, {"name": "B", "value": 57.17680186412309, "accepted": [[57.07, 57.28]], "tolerance": 0.1}, {"name": "C", "value": 110.75973612317671, "accepted": [[110.65, 110.86]], "tolerance": 0.1}]}}]}');
INSERT INTO "sheets" VALUES(3,2,'Ana Silva','[[1, "a", "length", 3]]','{"student": "Ana Silva", "named": true, "code": "H5443-T4SNF", "paper": "", "problems": [{"code": "8JJ21-X9G8W", "exact": {"definition": 0, "wording": 1, "givens": {"lat": 69.65, "dec": 23.366666666666667, "horizon": 0.0}, "scenery": {"site": {"name": "Troms\u00f8", "lat": 69.6489, "lon": 18.95508, "zone_hours": 1.0, "geonames_id": 3133895.0}, "date": 2460486.5, "local_noon": 2460486.9583333335}, "answers": [{"name": "length", "value": 360.0, "accepted": [[359.75, 360.0]], "tolerance": 0.25}]}}]}');
INSERT INTO "sheets" VALUES(4,2,'Zoë Müller','[[1, "a", "length", 3]]','{"student": "Zo\u00eb M\u00fcller", "named": true, "code": "HJ756-44R34-XQ", "paper": "", "problems": [{"code": "8RACG-F9GZ0", "exact": {"definition": 0, "wording": 1, "givens": {"lat": 69.65, "dec": 23.233333333333334, "horizon": 0.0}, "scenery": {"site": {"name": "Troms\u00f8", "lat": 69.6489, "lon": 18.95508, "zone_hours": 1.0, "geonames_id": 3133895.0}, "date": 2460839.5, "local_noon": 2460839.9583333335}, "answers": [{"name": "length", "value": 360.0, "accepted": [[359.75, 360.0]], "tolerance": 0.25}]}}]}');
CREATE TABLE sittings (
  set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  student_id INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  started REAL, due REAL, extra_seconds REAL NOT NULL DEFAULT 0,
  extra_tries INTEGER NOT NULL DEFAULT 0, PRIMARY KEY (set_id, student_id));
CREATE TABLE students (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  class_id INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
  name TEXT NOT NULL, folded TEXT NOT NULL, joined REAL NOT NULL, departed REAL,
  UNIQUE (class_id, folded));
INSERT INTO "students" VALUES(1,1,'Ana Silva','ana silva',1.79814130361000514037e+09,NULL);
INSERT INTO "students" VALUES(2,1,'Zoë Müller','zoë müller',1.79814130361000633242e+09,NULL);
CREATE TABLE tries (
  attempt INTEGER NOT NULL REFERENCES attempts, number INTEGER NOT NULL, at REAL NOT NULL,
  marks REAL NOT NULL, typed TEXT NOT NULL, mistakes TEXT NOT NULL, by_hand REAL NOT NULL DEFAULT 0,
  PRIMARY KEY (attempt, number));
INSERT INTO "tries" VALUES(1,1,1.79814130438528418541e+09,5.0,'["53.24\u00b0", "62.69\u00b0", "123.01\u00b0"]','{}',0.0);
CREATE TABLE unmatched (
  id INTEGER PRIMARY KEY AUTOINCREMENT, set_id INTEGER NOT NULL REFERENCES sets ON DELETE CASCADE,
  name TEXT NOT NULL, source TEXT NOT NULL, reason TEXT NOT NULL, answers TEXT NOT NULL,
  codes TEXT NOT NULL, digest TEXT NOT NULL, settled REAL, UNIQUE (set_id, digest));
CREATE INDEX attempts_by_profile ON attempts (profile);
CREATE INDEX sets_by_class ON sets (class_id);
CREATE INDEX sheets_by_set ON sheets (set_id);
CREATE INDEX papers_by_student ON papers (student_id);
CREATE INDEX papers_by_sheet ON papers (sheet_id);
CREATE INDEX answers_waiting ON answers (paper_id)
  WHERE verdict = 'unreadable' AND override IS NULL AND NOT dismissed;
CREATE INDEX replaced_by_answer ON replaced_answers (answer_id);
CREATE INDEX placements_by_profile ON placements (profile);
CREATE INDEX homework_events_by_sitting ON homework_events (set_id, student_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('classes',1);
INSERT INTO "sqlite_sequence" VALUES('students',2);
INSERT INTO "sqlite_sequence" VALUES('sets',2);
INSERT INTO "sqlite_sequence" VALUES('sheets',4);
INSERT INTO "sqlite_sequence" VALUES('papers',4);
INSERT INTO "sqlite_sequence" VALUES('answers',11);
COMMIT;
