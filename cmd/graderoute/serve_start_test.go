//go:build linux

package main

import (
	"bytes"
	"cmp"
	"crypto/x509"
	"encoding/pem"
	"io"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestASecondStartOnADesktopShowsTheFirst(t *testing.T) {
	dir, programs := t.TempDir(), t.TempDir()
	opened := filepath.Join(programs, "opened")
	if err := syscall.Mkfifo(opened, 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(programs, "xdg-open"), []byte("#!/bin/sh\nprintf %s \"$1\" > '"+opened+"'\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	var first string
	for range 2 {
		first = cmp.Or(first, startProcess(t, dir, "DISPLAY=:0", "PATH="+programs).URL)
		if got, _ := os.ReadFile(opened); string(got) != first {
			t.Errorf("the browser was sent to %q, not %q", got, first)
		}
	}
	var problem bytes.Buffer
	status := run(t.Context(), []string{"serve", "--addr=127.0.0.1:0", "--data", dir}, console{io.Discard, &problem})
	if status == 0 || !strings.Contains(problem.String(), "another graderoute is using it") {
		t.Errorf("status %d: %s", status, &problem)
	}
}

func TestHTTPSWithAPasswordFileAndAJSONLog(t *testing.T) {
	lender := httptest.NewTLSServer(nil) // its certificate is good for 127.0.0.1
	defer lender.Close()
	certificate, dir := lender.TLS.Certificates[0], t.TempDir()
	key, err := x509.MarshalPKCS8PrivateKey(certificate.PrivateKey)
	if err != nil {
		t.Fatal(err)
	}
	env := []string{"GRADEROUTE_LOG_FORMAT=json"}
	for name, content := range map[string][]byte{
		"TLS_CERT":      pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate.Certificate[0]}),
		"TLS_KEY":       pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}),
		"PASSWORD_FILE": []byte("\uFEFFcorrect horse\r\n"), // as Notepad saves it
	} {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
			t.Fatal(err)
		}
		env = append(env, "GRADEROUTE_"+name+"="+filepath.Join(dir, name))
	}
	server := startProcess(t, t.TempDir(), env...)
	client := lender.Client()
	client.Jar, _ = cookiejar.New(nil)
	landed, err := client.PostForm(server.URL+"/login", url.Values{"password": {"correct horse"}})
	if err != nil {
		t.Fatal(err)
	}
	landed.Body.Close()
	if at := landed.Request.URL; at.Scheme != "https" || at.Path != "/projects" {
		t.Errorf("the login led to %s", at)
	}
	server.terminate()
	if log := server.log.String(); !strings.Contains(log, `"msg":"request","method":"POST","route":"/login","status":303`) || strings.Contains(log, "horse") {
		t.Errorf("the log is %s", log)
	}
}
