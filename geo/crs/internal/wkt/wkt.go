// Package wkt parses the bracketed syntax that every version of well-known text shares.
package wkt

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

const maxDepth = 16

// Node is KEYWORD[value, ..., CHILD[...], ...]. Its methods accept a nil Node, which has nothing.
type Node struct {
	Keyword  string   // upper case
	Values   []string // texts without their quotes, numbers and bare words, in order
	Children []*Node
}

// Parse returns the nodes at the top of the text. ArcGIS writes a vertical system as a second one.
func Parse(text string) ([]*Node, error) {
	p, root := parser{text}, &Node{}
	if err := p.list(root, 0); err != nil {
		return nil, err
	}
	if len(root.Children) == 0 || len(root.Values) > 0 {
		return nil, errors.New("it is not well-known text")
	}
	return root.Children, nil
}

type parser struct{ rest string }

var errCutOff = errors.New("it is cut off")

// list reads items into n up to the closing bracket, or at depth 0 to the end of the text.
func (p *parser) list(n *Node, depth int) error {
	if depth > maxDepth {
		return fmt.Errorf("it is nested more than %d deep", maxDepth)
	}
	for {
		p.rest = strings.TrimLeft(p.rest, ", \t\r\n")
		switch {
		case p.rest == "" && depth == 0:
			return nil
		case p.rest == "":
			return errCutOff
		case p.rest[0] == ']' || p.rest[0] == ')':
			if p.rest = p.rest[1:]; depth == 0 {
				return errors.New("its brackets do not match")
			}
			return nil
		case p.rest[0] == '"':
			text, err := p.quoted()
			if err != nil {
				return err
			}
			n.Values = append(n.Values, text)
		default:
			word, opens := p.word()
			if !opens {
				n.Values = append(n.Values, word)
				continue
			}
			child := &Node{Keyword: strings.ToUpper(word)}
			n.Children = append(n.Children, child)
			if err := p.list(child, depth+1); err != nil {
				return err
			}
		}
	}
}

func (p *parser) quoted() (string, error) {
	for i := 1; i < len(p.rest); i++ {
		if p.rest[i] != '"' {
			continue
		}
		if i++; i == len(p.rest) || p.rest[i] != '"' { // a doubled quote stands for itself
			text := strings.ReplaceAll(p.rest[1:i-1], `""`, `"`)
			p.rest = p.rest[i:]
			return text, nil
		}
	}
	return "", errCutOff
}

// word reads a keyword or bare value, and the opening bracket after it if there is one.
func (p *parser) word() (word string, opens bool) {
	end := strings.IndexAny(p.rest, `,[]()"`)
	if end < 0 {
		end = len(p.rest)
	}
	word, p.rest = strings.TrimSpace(p.rest[:end]), p.rest[end:]
	if opens = p.rest != "" && (p.rest[0] == '[' || p.rest[0] == '('); opens {
		p.rest = p.rest[1:]
	}
	return word, opens
}

// All returns the children that have any of the keywords.
func (n *Node) All(keywords ...string) []*Node {
	if n == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(n.Children), func(c *Node) bool { return !slices.Contains(keywords, c.Keyword) })
}

// Child returns the first child that has any of the keywords, or nil.
func (n *Node) Child(keywords ...string) *Node {
	if all := n.All(keywords...); len(all) > 0 {
		return all[0]
	}
	return nil
}

// Text returns the value at index i, or "".
func (n *Node) Text(i int) string {
	if n == nil || i >= len(n.Values) {
		return ""
	}
	return n.Values[i]
}

// Number returns the value at index i, or NaN where it is absent or no finite number.
func (n *Node) Number(i int) float64 {
	v, err := strconv.ParseFloat(n.Text(i), 64)
	if err != nil || math.IsInf(v, 0) {
		return math.NaN()
	}
	return v
}

// Code returns the node's EPSG or Esri code, or 0.
func (n *Node) Code() int {
	for _, id := range n.All("AUTHORITY", "ID") {
		if authority := strings.ToUpper(id.Text(0)); authority == "EPSG" || authority == "ESRI" {
			code, _ := strconv.Atoi(id.Text(1))
			return code
		}
	}
	return 0
}
