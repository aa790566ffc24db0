// Package store keeps projects in a data folder: one SQLite database, and the uploaded files.
package store

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/gofrs/flock"
	_ "modernc.org/sqlite" // the driver

	"github.com/graderoute/graderoute/internal/fault"
)

// What a data folder holds.
const (
	databaseFile  = "graderoute.db"
	lockFile      = "graderoute.lock"
	uploadsFolder = "graderoute-uploads"
	scratchFolder = "graderoute-scratch"
	backupsFolder = "graderoute-backups"
)

// ErrInUse is in the chain of the error from Open where another process has the folder.
var ErrInUse = errors.New("another graderoute is using it")

// Store is an open data folder. It is safe for concurrent use.
type Store struct {
	dir     string
	lock    *flock.Flock
	writer  *sql.DB // one connection, so that writers queue here and never time out in SQLite
	readers *sql.DB

	mu   sync.Mutex
	held map[string]int // upload folders that Sweep must leave alone
}

// Open opens a data folder for this process alone. It makes or upgrades the folder where need be.
func Open(ctx context.Context, dir string) (*Store, error) {
	return open(ctx, dir, released())
}

func open(ctx context.Context, dir string, steps migrations) (*Store, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	s := &Store{dir: absolute, lock: flock.New(filepath.Join(absolute, lockFile)), held: map[string]int{}}
	if err := s.prepare(ctx, steps); err != nil {
		s.Close()
		return nil, fmt.Errorf("cannot open the data folder %s: %w", dir, Explain(err))
	}
	return s, nil
}

func (s *Store) prepare(ctx context.Context, steps migrations) error {
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	if locked, err := s.lock.TryLock(); err != nil {
		return err
	} else if !locked {
		return fmt.Errorf("%w. Use that one, stop it, or choose another folder with --data", ErrInUse)
	}
	version, err := s.checkVersion(ctx, steps)
	if err != nil {
		return err
	}
	s.writer, err = s.connect(1, "_txlock=immediate&_journal_mode=WAL&_synchronous=FULL&_foreign_keys=1&_pragma=journal_size_limit(16777216)")
	if err != nil {
		return err
	}
	if err := s.migrate(ctx, steps, version); err != nil {
		return err
	}
	if s.readers, err = s.connect(8, "_query_only=1"); err != nil {
		return err
	}
	scratch := filepath.Join(s.dir, scratchFolder)
	return errors.Join(os.RemoveAll(scratch), os.MkdirAll(scratch, 0o700), os.MkdirAll(filepath.Join(s.dir, uploadsFolder), 0o700))
}

func (s *Store) connect(connections int, options string) (*sql.DB, error) {
	// A Windows path gains a leading slash, as in file:///C:/Users.
	path := "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(s.dir, databaseFile)), "/")
	address := url.URL{Scheme: "file", Path: path, RawQuery: "_busy_timeout=10000&" + options}
	db, err := sql.Open("sqlite", address.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(connections)
	db.SetMaxIdleConns(connections)
	return db, nil
}

// Close closes the database and frees the folder for another process.
func (s *Store) Close() error {
	var errs []error
	for _, db := range []*sql.DB{s.readers, s.writer} {
		if db != nil {
			errs = append(errs, db.Close())
		}
	}
	return errors.Join(append(errs, s.lock.Unlock())...)
}

const idLength = 10

// NewID returns a random name for something stored. It is not a secret.
func NewID() string { return strings.ToLower(rand.Text()[:idLength]) }

// IsID reports whether name is of the form that NewID gives.
func IsID(name string) bool {
	return len(name) == idLength && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz234567") == ""
}

func notFound(what string) error {
	return fault.New(fault.NotFound, "There is no such %s. It may have been deleted.", what)
}
