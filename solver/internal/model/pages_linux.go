package model

import (
	"os"
	"syscall"
	"unsafe"
)

// preferHugePages asks for a table to be kept in huge pages. The search reads it all over,
// and with small pages spends much of its time looking up addresses.
func preferHugePages(links []Link) {
	const hugePage = 2 << 20
	size := len(links) * int(unsafe.Sizeof(Link{}))
	if size < hugePage {
		return
	}
	start := unsafe.Pointer(&links[0])
	skip := int(-uintptr(start) & uintptr(os.Getpagesize()-1))
	// This is only advice: where the kernel declines it, the search is slower and no less right.
	_ = syscall.Madvise(unsafe.Slice((*byte)(start), size)[skip:], syscall.MADV_HUGEPAGE)
}
