package store

import "time"

// AddSession records a login by the hash of its token, and forgets those that have expired.
func (t *Tx) AddSession(tokenHash []byte, now, expires time.Time) error {
	if err := t.exec(`DELETE FROM sessions WHERE expires_at <= ?`, asMillis{&now}); err != nil {
		return err
	}
	return t.exec(`INSERT INTO sessions (token_hash, expires_at) VALUES (?, ?)`, tokenHash, asMillis{&expires})
}

// HasSession reports whether a login is still good.
func (t *Tx) HasSession(tokenHash []byte, now time.Time) (bool, error) {
	return one(t, "session", itself[bool], `SELECT count(*) > 0 FROM sessions WHERE token_hash = ? AND expires_at > ?`, tokenHash, asMillis{&now})
}

// DeleteSession ends one login.
func (t *Tx) DeleteSession(tokenHash []byte) error {
	return t.exec(`DELETE FROM sessions WHERE token_hash = ?`, tokenHash)
}

// DeleteSessions ends every login.
func (t *Tx) DeleteSessions() error { return t.exec(`DELETE FROM sessions`) }
