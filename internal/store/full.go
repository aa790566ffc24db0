package store

import (
	"errors"
	"runtime"
	"syscall"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/graderoute/graderoute/internal/fault"
)

// Windows' codes for a full disk.
const (
	errorHandleDiskFull syscall.Errno = 39
	errorDiskFull       syscall.Errno = 112
)

// Explain turns a failure to write for want of room into an error for the user.
// It returns any other error as it is.
func Explain(err error) error {
	if !isFull(err) {
		return err
	}
	return fault.New(fault.DiskFull, "The disk that holds the data folder is full, so nothing was changed. Free some space and try again.")
}

func isFull(err error) bool {
	if e, ok := errors.AsType[*sqlite.Error](err); ok {
		// SQLite reports a quota or a limit on file size as a failed write.
		return e.Code() == sqlite3.SQLITE_FULL || e.Code() == sqlite3.SQLITE_IOERR_WRITE || e.Code() == sqlite3.SQLITE_IOERR_SHMSIZE
	}
	number, _ := errors.AsType[syscall.Errno](err)
	if runtime.GOOS == "windows" {
		return number == errorDiskFull || number == errorHandleDiskFull
	}
	return number == syscall.ENOSPC || number == syscall.EDQUOT || number == syscall.EFBIG
}
