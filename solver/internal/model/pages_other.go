//go:build !linux

package model

// preferHugePages does nothing: only Linux takes such advice.
func preferHugePages([]Link) {}
