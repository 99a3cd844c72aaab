CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  uuid TEXT NOT NULL UNIQUE,
  label TEXT NOT NULL,
  description TEXT NOT NULL,
  ctime TEXT NOT NULL,
  mtime TEXT NOT NULL,
  state TEXT NOT NULL,
  source TEXT,
  restart_of TEXT,
  exit_code INTEGER,
  exit_message TEXT,
  cause TEXT,
  energy REAL,
  formula TEXT,
  title TEXT,
  functional TEXT,
  run_type TEXT,
  date TEXT,
  synthetic INTEGER NOT NULL,
  composition TEXT,
  job_code TEXT,
  job_scheduler TEXT,
  job_id TEXT,
  job_folder TEXT,
  job_options TEXT
);
CREATE INDEX runs_by_source ON runs (source);
CREATE INDEX runs_by_parent ON runs (restart_of) WHERE restart_of IS NOT NULL;
CREATE INDEX runs_active ON runs (id) WHERE state IN ('created', 'queued', 'running');

CREATE TABLE nodes (
  id INTEGER PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  same_as TEXT,
  type TEXT NOT NULL,
  summary TEXT NOT NULL,
  size INTEGER NOT NULL,
  content BLOB NOT NULL
);
CREATE INDEX nodes_by_identity ON nodes (same_as) WHERE same_as IS NOT NULL;

CREATE TABLE shapes (
  node INTEGER PRIMARY KEY REFERENCES nodes ON DELETE CASCADE,
  formula TEXT NOT NULL,
  signature REAL NOT NULL
);
CREATE INDEX shapes_by_signature ON shapes (formula, signature);

CREATE TABLE links (
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  direction TEXT NOT NULL,
  label TEXT NOT NULL,
  name TEXT NOT NULL,
  node INTEGER NOT NULL REFERENCES nodes,
  PRIMARY KEY (run, direction, label, name)
) WITHOUT ROWID;
CREATE INDEX links_by_node ON links (node, direction);

CREATE TABLE files (
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  name TEXT NOT NULL,
  role TEXT NOT NULL,
  evidence TEXT NOT NULL,
  source TEXT NOT NULL,
  size INTEGER NOT NULL,
  modified INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  stored INTEGER NOT NULL,
  PRIMARY KEY (run, name)
) WITHOUT ROWID;
CREATE INDEX files_by_hash ON files (sha256, role);

CREATE TABLE events (
  id INTEGER PRIMARY KEY,
  run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  time TEXT NOT NULL,
  kind TEXT NOT NULL,
  text TEXT NOT NULL
);
CREATE INDEX events_by_run ON events (run);

CREATE TABLE folders (
  path TEXT PRIMARY KEY,
  stamp TEXT NOT NULL,
  runs INTEGER NOT NULL,
  skipped TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE families (
  name TEXT PRIMARY KEY,
  description TEXT NOT NULL
);

CREATE TABLE family_sets (
  family TEXT NOT NULL REFERENCES families ON DELETE CASCADE,
  element TEXT NOT NULL,
  node INTEGER NOT NULL REFERENCES nodes,
  attributes TEXT NOT NULL,
  PRIMARY KEY (family, element)
);
CREATE INDEX family_sets_by_node ON family_sets (node);

CREATE TABLE codes (
  label TEXT PRIMARY KEY,
  node INTEGER NOT NULL REFERENCES nodes
);
