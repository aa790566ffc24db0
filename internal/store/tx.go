package store

import (
	"context"
	"database/sql"
)

// Tx is one transaction. All that is read through it is of one moment.
type Tx struct {
	tx *sql.Tx
}

// Read returns what read makes of the database as it is now.
func Read[T any](ctx context.Context, s *Store, read func(*Tx) (T, error)) (T, error) {
	tx, err := s.readers.BeginTx(ctx, nil)
	if err != nil {
		var none T
		return none, err
	}
	defer rollBack(tx)
	return read(&Tx{tx})
}

// Write makes all of change, or none of it. When it returns nil the change is on the disk.
// It runs to the end even where ctx is cancelled: a tab that closes has still saved its last click.
func (s *Store) Write(ctx context.Context, change func(*Tx) error) error {
	tx, err := s.writer.BeginTx(context.WithoutCancel(ctx), nil)
	if err != nil {
		return Explain(err)
	}
	defer rollBack(tx)
	if err := change(&Tx{tx}); err != nil {
		return Explain(err)
	}
	return Explain(tx.Commit())
}

// rollBack ends a transaction that has not been committed. SQLite may have done so already, as on a full disk.
func rollBack(tx *sql.Tx) { _ = tx.Rollback() }

func (t *Tx) exec(query string, args ...any) error {
	_, err := t.tx.Exec(query, args...)
	return err
}

// execOne runs a statement that should change one row, called what.
func (t *Tx) execOne(what, query string, args ...any) error {
	result, err := t.tx.Exec(query, args...)
	if err != nil {
		return err
	}
	changed, err := result.RowsAffected()
	if err == nil && changed == 0 {
		return notFound(what)
	}
	return err
}

// all scans each row of a query into the places in a T that columns gives. The result is never nil.
func all[T any](t *Tx, columns func(*T) []any, query string, args ...any) ([]T, error) {
	rows, err := t.tx.Query(query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	items := []T{}
	for rows.Next() {
		var item T
		if err := rows.Scan(columns(&item)...); err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, rows.Err()
}

// one is all for a query that should find one row, called what.
func one[T any](t *Tx, what string, columns func(*T) []any, query string, args ...any) (T, error) {
	items, err := all(t, columns, query, args...)
	if err == nil && len(items) == 0 {
		err = notFound(what)
	}
	if err != nil {
		var none T
		return none, err
	}
	return items[0], nil
}

// itself serves as the columns of a query for a single value.
func itself[T any](value *T) []any { return []any{value} }
