package store

import (
	"context"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
)

// Scratch makes a folder for files on their way in or out. What is left there goes at the next Open.
func (s *Store) Scratch() (string, error) {
	dir, err := os.MkdirTemp(filepath.Join(s.dir, scratchFolder), "")
	return dir, Explain(err)
}

// UploadPath returns where a part of a File lies.
func (s *Store) UploadPath(fileID, part string) string {
	return filepath.Join(s.dir, uploadsFolder, fileID, part)
}

// AddUpload makes the folder of a new File from the files at paths, which stay where they are.
// Sweep leaves the folder alone until release is called, by when a project should name it.
func (s *Store) AddUpload(paths []string) (fileID string, release func(), err error) {
	fileID = NewID()
	release = s.Hold(fileID)
	dir := s.UploadPath(fileID, "")
	err = os.Mkdir(dir, 0o700)
	for _, path := range paths {
		if err == nil {
			err = linkOrCopy(path, s.UploadPath(fileID, filepath.Base(path)))
		}
	}
	if err != nil {
		release()
		return "", nil, Explain(err)
	}
	syncFolder(dir)
	syncFolder(filepath.Dir(dir))
	return fileID, release, nil
}

// Hold keeps Sweep from a File's folder until release is called.
func (s *Store) Hold(fileID string) (release func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.held[fileID]++
	return func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.held[fileID]--; s.held[fileID] == 0 {
			delete(s.held, fileID)
		}
	}
}

// Sweep removes the upload folders that no project names, deleted projects included.
func (s *Store) Sweep(ctx context.Context) error {
	// The order matters: a listed folder that is no longer held has reached the database, or never will.
	folders, err := os.ReadDir(filepath.Join(s.dir, uploadsFolder))
	if err != nil {
		return err
	}
	s.mu.Lock()
	wanted := maps.Clone(s.held)
	s.mu.Unlock()
	projects, err := Read(ctx, s, (*Tx).Projects)
	if err != nil {
		return err
	}
	for _, p := range projects {
		for _, f := range p.Files {
			wanted[f.ID]++
		}
	}
	var errs []error
	for _, folder := range folders {
		if wanted[folder.Name()] == 0 {
			errs = append(errs, os.RemoveAll(s.UploadPath(folder.Name(), "")))
		}
	}
	return errors.Join(errs...)
}

// WriteFile writes a new file and flushes it to the disk. It returns the size.
func WriteFile(path string, content io.Reader) (int64, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return 0, Explain(err)
	}
	size, err := io.Copy(file, content)
	if err == nil {
		err = file.Sync()
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	return size, Explain(err)
}

func linkOrCopy(from, to string) error {
	if os.Link(from, to) == nil {
		return nil
	}
	file, err := os.Open(from) // FAT and some network drives have no links
	if err != nil {
		return err
	}
	defer file.Close()
	_, err = WriteFile(to, file)
	return err
}

// syncFolder flushes a folder's entries where the system can; Windows cannot.
func syncFolder(dir string) {
	if folder, err := os.Open(dir); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}
