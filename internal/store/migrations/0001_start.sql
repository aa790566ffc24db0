-- Migrations are append-only: once released, a file here is never changed.

-- +goose Up
CREATE TABLE projects (
    id                TEXT PRIMARY KEY,
    name              TEXT NOT NULL,
    demo              INTEGER NOT NULL,
    created_at        INTEGER NOT NULL, -- times are Unix milliseconds
    updated_at        INTEGER NOT NULL,
    opened            INTEGER NOT NULL, -- highest for the project that was looked at last
    deleted_at        INTEGER,
    network_revision  INTEGER NOT NULL,
    marks_revision    INTEGER NOT NULL,
    settings_revision INTEGER NOT NULL,
    plans_revision    INTEGER NOT NULL,
    sources           TEXT NOT NULL,    -- JSON, as are the next three
    network           TEXT NOT NULL,
    settings          TEXT NOT NULL,
    preferences       TEXT NOT NULL
) STRICT;

CREATE TABLE forests (
    project_id TEXT PRIMARY KEY REFERENCES projects ON DELETE CASCADE,
    drawing    BLOB,         -- the gzipped network for the map; made again where it is NULL
    forest     BLOB NOT NULL -- JSON under zstd
) STRICT;

CREATE TABLE marks (
    project_id TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
    segment    INTEGER NOT NULL,
    mark       TEXT NOT NULL, -- JSON
    PRIMARY KEY (project_id, segment)
) STRICT, WITHOUT ROWID;

CREATE TABLE plans (
    project_id TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
    id         TEXT NOT NULL,
    record     TEXT NOT NULL, -- JSON
    routes     BLOB NOT NULL, -- JSON under zstd
    PRIMARY KEY (project_id, id)
) STRICT;

CREATE TABLE links (
    id         TEXT PRIMARY KEY,
    token      TEXT NOT NULL UNIQUE,
    project_id TEXT NOT NULL,
    plan_id    TEXT NOT NULL,
    day        INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    UNIQUE (project_id, plan_id, day),
    FOREIGN KEY (project_id, plan_id) REFERENCES plans ON DELETE CASCADE
) STRICT;

-- A job is here until it ends, so those found at a start were interrupted.
CREATE TABLE jobs (
    id         TEXT PRIMARY KEY,
    project_id TEXT NOT NULL REFERENCES projects ON DELETE CASCADE,
    kind       TEXT NOT NULL,
    title      TEXT NOT NULL,
    created_at INTEGER NOT NULL
) STRICT;

CREATE TABLE sessions (
    token_hash BLOB PRIMARY KEY,
    expires_at INTEGER NOT NULL
) STRICT;

CREATE TABLE facts (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT;
