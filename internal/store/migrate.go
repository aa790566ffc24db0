package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/pressly/goose/v3"
)

//go:embed migrations/*.sql
var embedded embed.FS

// migrations are SQL files numbered from 1. The schema's version is the number of the last applied.
type migrations struct{ fs.FS }

func released() migrations {
	files, _ := fs.Sub(embedded, "migrations") // fails only for a malformed name
	return migrations{files}
}

func (m migrations) latest() int {
	names, _ := fs.Glob(m, "*.sql") // fails only for a malformed pattern
	return len(names)
}

// checkVersion returns the schema's version, or 0 for a new folder. It only reads, so that
// a database from a later release is refused untouched.
func (s *Store) checkVersion(ctx context.Context, steps migrations) (int, error) {
	if _, err := os.Stat(filepath.Join(s.dir, databaseFile)); errors.Is(err, fs.ErrNotExist) {
		return 0, nil
	}
	db, err := s.connect(1, "mode=ro")
	if err != nil {
		return 0, err
	}
	defer db.Close()
	var tables, version int
	err = db.QueryRowContext(ctx, `SELECT count(*) FROM sqlite_schema WHERE name = 'goose_db_version'`).Scan(&tables)
	if err == nil && tables > 0 {
		err = db.QueryRowContext(ctx, `SELECT coalesce(max(version_id), 0) FROM goose_db_version`).Scan(&version)
	}
	if err != nil {
		return 0, fmt.Errorf("%s cannot be read (%w). If it is damaged, restore it from a backup", databaseFile, err)
	}
	if version > steps.latest() {
		return 0, fmt.Errorf("it was last used by a newer graderoute (schema %d; this one knows %d). Nothing was changed. Start the newer one",
			version, steps.latest())
	}
	return version, nil
}

// migrate brings the schema up to date, after copying the database into the backups folder.
func (s *Store) migrate(ctx context.Context, steps migrations, version int) error {
	if version == steps.latest() {
		return s.writer.PingContext(ctx)
	}
	if version > 0 {
		if err := s.backUp(ctx, version); err != nil {
			return fmt.Errorf("backing up before an upgrade: %w", err)
		}
	}
	provider, err := goose.NewProvider(goose.DialectSQLite3, s.writer, steps)
	if err != nil {
		return err
	}
	_, err = provider.Up(ctx)
	return err
}

func (s *Store) backUp(ctx context.Context, version int) error {
	folder := filepath.Join(s.dir, backupsFolder)
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	// The copy gets its name only when it is whole.
	name := filepath.Join(folder, fmt.Sprintf("graderoute-schema-%d-%s.db", version, time.Now().Format("2006-01-02-150405")))
	partial := name + ".partial"
	defer os.Remove(partial)
	if _, err := s.writer.ExecContext(ctx, `VACUUM INTO ?`, partial); err != nil {
		return err
	}
	return os.Rename(partial, name)
}
