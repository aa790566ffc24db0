package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAWorkNeedsItsLicence(t *testing.T) {
	dir := t.TempDir()
	for name, content := range map[string]string{"LICENSE.md": "First terms", "NOTICE": "Second terms", "license.go": "code", "README": "prose"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	found := works{}
	found.add("library v1", dir)
	found.add("library v1", dir)
	text, err := found.write()
	if err != nil || !strings.HasSuffix(string(text), "=\n\nFirst terms\n\nSecond terms\n") {
		t.Errorf("got %s, %v", text, err)
	}
	found.add("unlicensed v1", t.TempDir())
	if _, err := found.write(); err == nil || !strings.Contains(err.Error(), "unlicensed v1") {
		t.Errorf("got %v", err)
	}
}
