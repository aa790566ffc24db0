package access

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/graderoute/graderoute/internal/store"
)

func openLogins(t *testing.T, s *store.Store, c Config) *Logins {
	t.Helper()
	c.Addr = "127.0.0.1:0"
	l, err := OpenLogins(t.Context(), s, policy(t, c))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestSessions(t *testing.T) {
	dir := t.TempDir()
	s, err := store.Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	l := openLogins(t, s, Config{Password: password})
	session, err := l.LogIn(t.Context(), "192.0.2.1", password)
	if err != nil {
		t.Fatal(err)
	}
	expect := func(when string, l *Logins, want bool) {
		t.Helper()
		if got, err := l.IsSession(t.Context(), session); got != want || err != nil {
			t.Errorf("%s: good is %t, %v", when, got, err)
		}
	}
	expect("at once", l, true)
	expect("after a restart", openLogins(t, s, Config{Password: password}), true)
	l.now = func() time.Time { return time.Now().Add(SessionLife + time.Minute) }
	expect("after its life", l, false)
	expect("after a new password", openLogins(t, s, Config{Password: "another one"}), false)
	if l.IsToken("") {
		t.Error("with no token set, the empty one is let in")
	}

	files, _ := filepath.Glob(filepath.Join(dir, "graderoute.db*"))
	for _, file := range files {
		if content, _ := os.ReadFile(file); bytes.Contains(content, []byte(password)) || bytes.Contains(content, []byte(session)) {
			t.Errorf("%s holds a secret as it is", filepath.Base(file))
		}
	}
}

func TestAttemptsComeBackOneAMinute(t *testing.T) {
	var a attempts
	now := time.Now()
	taken := func(client string) (n int) {
		for a.take(client, now) {
			n++
		}
		return n
	}
	for _, step := range []struct {
		wait   time.Duration
		client string
		want   int
	}{
		{0, "192.0.2.1", 5}, {0, "192.0.2.2", 5}, {59 * time.Second, "192.0.2.1", 0}, {time.Second, "192.0.2.1", 1},
		{time.Hour, "192.0.2.1", 5}, {0, "2001:db8::1", 5}, {0, "2001:db8::2", 0}, {0, "2001:db8:1::1", 5},
	} {
		now = now.Add(step.wait)
		if got := taken(step.client); got != step.want {
			t.Errorf("%+v: got %d", step, got)
		}
	}
	for range 20 {
		if !a.take("192.0.2.3", now) {
			t.Fatal("right passwords used up the attempts")
		}
		a.giveBack("192.0.2.3")
	}
}
