package osm

import (
	"strings"

	"github.com/paulmach/orb"
	"google.golang.org/protobuf/encoding/protowire"
)

// block is a PrimitiveBlock. The field numbers in this file are those of osmformat.proto.
type block struct {
	stringTable          []byte
	groups               []byte // the whole message, whose field 2 repeats
	granularity          int64  // nanodegrees
	latOffset, lonOffset int64
}

func parseBlock(data []byte) (*block, error) {
	b := &block{groups: data, granularity: 100}
	return b, fields(data, func(number int, v uint64, content []byte) error {
		switch number {
		case 1:
			b.stringTable = content
		case 17:
			b.granularity = int64(v)
		case 19:
			b.latOffset = int64(v)
		case 20:
			b.lonOffset = int64(v)
		}
		return nil
	})
}

// members calls visit for each member of each PrimitiveGroup.
func (b *block) members(visit func(number int, message []byte) error) error {
	return fields(b.groups, func(number int, _ uint64, group []byte) error {
		if number != 2 {
			return nil
		}
		return fields(group, func(number int, _ uint64, message []byte) error { return visit(number, message) })
	})
}

func (b *block) ways(c *collector) error {
	var texts []string
	var columns [10][]uint64
	var tags []tag
	var nodes []int64
	return b.members(func(number int, message []byte) (err error) {
		if number != 3 {
			return nil
		}
		if texts == nil {
			if texts, err = b.texts(); err != nil {
				return err
			}
		}
		if err := numbers(message, &columns); err != nil {
			return err
		}
		id, keys, values, refs := columns[1], columns[2], columns[3], columns[8]
		if len(id) != 1 || len(keys) != len(values) {
			return errMalformed
		}
		tags, nodes = tags[:0], nodes[:0]
		for i, key := range keys {
			if max(key, values[i]) >= uint64(len(texts)) {
				return errMalformed
			}
			tags = append(tags, tag{texts[key], texts[values[i]]})
		}
		var ref int64
		for _, delta := range refs {
			ref += protowire.DecodeZigZag(delta)
			nodes = append(nodes, ref)
		}
		return c.addWay(int64(id[0]), tags, nodes)
	})
}

func (b *block) texts() (texts []string, err error) {
	err = fields(b.stringTable, func(_ int, _ uint64, text []byte) error {
		texts = append(texts, strings.ToValidUTF8(string(text), "\ufffd"))
		return nil
	})
	return texts, err
}

// nodes reads Node and DenseNodes alike: the first is the second with one entry.
func (b *block) nodes(keep func(node)) error {
	var columns [10][]uint64
	return b.members(func(number int, message []byte) error {
		if number != 1 && number != 2 {
			return nil
		}
		if err := numbers(message, &columns); err != nil {
			return err
		}
		ids, lats, lons := columns[1], columns[8], columns[9]
		if len(lats) != len(ids) || len(lons) != len(ids) {
			return errMalformed
		}
		var id, lat, lon int64
		for i := range ids {
			id += protowire.DecodeZigZag(ids[i])
			lat += protowire.DecodeZigZag(lats[i])
			lon += protowire.DecodeZigZag(lons[i])
			keep(node{id, orb.Point{
				float64(b.lonOffset+b.granularity*lon) / 1e9,
				float64(b.latOffset+b.granularity*lat) / 1e9,
			}})
		}
		return nil
	})
}

// numbers sorts the integers of a node or way into columns by field number, packed or not.
func numbers(message []byte, columns *[10][]uint64) error {
	for i := range columns {
		columns[i] = columns[i][:0]
	}
	return fields(message, func(number int, v uint64, packed []byte) error {
		if number > 9 || 4 <= number && number <= 7 { // tags of nodes, and editing history
			return nil
		}
		if packed == nil {
			columns[number] = append(columns[number], v)
		}
		for len(packed) > 0 {
			v, n := protowire.ConsumeVarint(packed)
			if n < 0 {
				return errMalformed
			}
			columns[number], packed = append(columns[number], v), packed[n:]
		}
		return nil
	})
}

// fields calls visit for each integer field of a message, with nil content, and each field of bytes.
func fields(message []byte, visit func(number int, v uint64, content []byte) error) error {
	for len(message) > 0 {
		number, kind, n := protowire.ConsumeTag(message)
		if n < 0 {
			return errMalformed
		}
		message = message[n:]
		var v uint64
		var content []byte
		switch kind {
		case protowire.VarintType:
			v, n = protowire.ConsumeVarint(message)
		case protowire.BytesType:
			content, n = protowire.ConsumeBytes(message)
		default:
			return errMalformed // the format has no other kind
		}
		if n < 0 {
			return errMalformed
		}
		message = message[n:]
		if err := visit(int(number), v, content); err != nil {
			return err
		}
	}
	return nil
}
