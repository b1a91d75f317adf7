PRAGMA application_id = 1346848078;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE attempts (
        id INTEGER PRIMARY KEY, profile TEXT NOT NULL, token TEXT UNIQUE,
        round INTEGER REFERENCES rounds, code TEXT NOT NULL, problem TEXT NOT NULL,
        topic TEXT NOT NULL, level INTEGER NOT NULL, out_of INTEGER NOT NULL,
        started REAL NOT NULL, seconds REAL NOT NULL DEFAULT 0, hints INTEGER NOT NULL DEFAULT 0,
        draft TEXT NOT NULL DEFAULT '[]', done INTEGER NOT NULL DEFAULT 0);
INSERT INTO "attempts" VALUES(1,'default',NULL,NULL,'8417R-K08TB','triangle-sas','triangle',1,5,1790000040.0,40.0,1,'[]',1);
INSERT INTO "attempts" VALUES(2,'default',NULL,NULL,'9ZPMT-N50D1','hour-to-horizontal','coordinates',1,5,1790000140.0,20.0,0,'[]',1);
INSERT INTO "attempts" VALUES(3,'default',NULL,1,'A0000-18RHX','star-rise-set','rise-set',1,4,1790000180.0,40.0,0,'["A", "", ""]',1);
INSERT INTO "attempts" VALUES(4,'default',NULL,1,'A0000-1R8GZ','apparent-place','apparent-place',3,14,1790000180.0,0.0,0,'[]',1);
CREATE TABLE rounds (
        id INTEGER PRIMARY KEY, profile TEXT NOT NULL, token TEXT UNIQUE, title TEXT NOT NULL,
        instructions TEXT NOT NULL, started REAL NOT NULL, deadline REAL NOT NULL, ended REAL,
        place INTEGER NOT NULL DEFAULT 1, since REAL NOT NULL);
INSERT INTO "rounds" VALUES(1,'default',NULL,'Spherical astronomy practice','',1790000180.0,1790002340.0,1790000220.0,1,1790000220.0);
CREATE TABLE tries (
        attempt INTEGER NOT NULL REFERENCES attempts, number INTEGER NOT NULL, at REAL NOT NULL,
        marks REAL NOT NULL, typed TEXT NOT NULL, mistakes TEXT NOT NULL,
        PRIMARY KEY (attempt, number));
INSERT INTO "tries" VALUES(1,1,1790000060.0,0.0,'["1", "", ""]','{}');
INSERT INTO "tries" VALUES(1,2,1790000080.0,5.0,'["98.00\u00b0", "51.55\u00b0", "74.40\u00b0"]','{}');
INSERT INTO "tries" VALUES(2,1,1790000160.0,5.0,'["54.37\u00b0", "276.74\u00b0"]','{}');
INSERT INTO "tries" VALUES(3,1,1790000220.0,2.0,'["A", "", ""]','{}');
CREATE INDEX attempts_by_profile ON attempts (profile);
COMMIT;
