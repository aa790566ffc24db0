package store

// Fact names something that is known of the data folder as a whole.
type Fact string

// The facts of a data folder.
const (
	DemoMade     Fact = "demo_made"     // so that a deleted demo stays deleted
	PasswordHash Fact = "password_hash" // so that a new password ends the old one's sessions
)

// Fact returns the value of a fact, or "" where it has none.
func (t *Tx) Fact(name Fact) (string, error) {
	return one(t, "fact", itself[string], `SELECT coalesce(max(value), '') FROM facts WHERE name = ?`, string(name))
}

// SetFact gives a fact its value.
func (t *Tx) SetFact(name Fact, value string) error {
	return t.exec(`INSERT OR REPLACE INTO facts (name, value) VALUES (?, ?)`, string(name), value)
}
