package access

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"sync"
	"time"

	"golang.org/x/crypto/bcrypt"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
)

// SessionLife is how long a login lasts.
const SessionLife = 30 * 24 * time.Hour

// Logins checks passwords, sessions and the scripts' token. Only hashes are stored.
type Logins struct {
	store        *store.Store
	passwordHash []byte
	tokenHash    []byte // nil where there is no token
	attempts     attempts
	hashing      sync.Mutex // so that guesses take one core at most
	now          func() time.Time
}

// OpenLogins returns the Logins of a Policy that NeedsLogin. A changed password ends every session.
func OpenLogins(ctx context.Context, s *store.Store, p *Policy) (*Logins, error) {
	l := &Logins{store: s, now: time.Now}
	if p.config.Token != "" {
		l.tokenHash = hash(p.config.Token)
	}
	password := []byte(p.config.Password)
	return l, s.Write(ctx, func(tx *store.Tx) error {
		stored, err := tx.Fact(store.PasswordHash)
		if err != nil {
			return err
		}
		l.passwordHash = []byte(stored)
		if bcrypt.CompareHashAndPassword(l.passwordHash, password) == nil {
			return nil
		}
		if l.passwordHash, err = bcrypt.GenerateFromPassword(password, bcrypt.DefaultCost); err != nil {
			return err
		}
		if err := tx.DeleteSessions(); err != nil {
			return err
		}
		return tx.SetFact(store.PasswordHash, string(l.passwordHash))
	})
}

// LogIn returns a new session for the right password. client is the IP address that asks.
func (l *Logins) LogIn(ctx context.Context, client, password string) (session string, err error) {
	if !l.attempts.take(client, l.now()) {
		return "", fault.New(fault.Busy, "Too many wrong passwords. Wait a minute and try again.")
	}
	l.hashing.Lock()
	err = bcrypt.CompareHashAndPassword(l.passwordHash, []byte(password))
	l.hashing.Unlock()
	if err != nil || len(password) > maxPasswordBytes {
		return "", fault.New(fault.Unauthorized, "That is not the password.")
	}
	l.attempts.giveBack(client)
	session = rand.Text()
	return session, l.store.Write(ctx, func(tx *store.Tx) error {
		return tx.AddSession(hash(session), l.now(), l.now().Add(SessionLife))
	})
}

// LogOut ends a session.
func (l *Logins) LogOut(ctx context.Context, session string) error {
	return l.store.Write(ctx, func(tx *store.Tx) error { return tx.DeleteSession(hash(session)) })
}

// IsSession reports whether session came from LogIn and is still good.
func (l *Logins) IsSession(ctx context.Context, session string) (bool, error) {
	return store.Read(ctx, l.store, func(tx *store.Tx) (bool, error) { return tx.HasSession(hash(session), l.now()) })
}

// IsToken reports whether token is the scripts' token.
func (l *Logins) IsToken(token string) bool {
	return subtle.ConstantTimeCompare(hash(token), l.tokenHash) == 1
}

func hash(secret string) []byte {
	sum := sha256.Sum256([]byte(secret))
	return sum[:]
}
