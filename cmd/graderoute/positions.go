package main

import "github.com/alecthomas/kong"

// positions is a position flag that may be repeated. Kong's own slices take -103.75,44.43 for a flag.
type positions []position

// Decode adds one position.
func (list *positions) Decode(ctx *kong.DecodeContext) error {
	var text string
	if err := ctx.Scan.PopValueInto("position", &text); err != nil {
		return err
	}
	var p position
	if err := p.UnmarshalText([]byte(text)); err != nil {
		return err
	}
	*list = append(*list, p)
	return nil
}
