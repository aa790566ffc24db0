package model

import (
	"crypto/sha256"
	"encoding/binary"
)

// Cache keeps the tables of the last model that was prepared, by all that they depend on.
type Cache map[[sha256.Size]byte]*Table

func (m *Model) tableKey(travel []int64) [sha256.Size]byte {
	numbers := []int64{m.TurnAround, int64(m.Arcs()), int64(len(m.NoTurn)), int64(len(m.Tasks))}
	for _, t := range m.Tasks {
		numbers = append(numbers, int64(t.Entry(0)), int64(t.Exit(0)))
	}
	for _, v := range m.Places {
		numbers = append(numbers, int64(v))
	}
	hash := sha256.New()
	for _, part := range []any{numbers, m.tails, m.NoTurn, travel} {
		_ = binary.Write(hash, binary.LittleEndian, part) // a hash takes every write
	}
	return [sha256.Size]byte(hash.Sum(nil))
}
