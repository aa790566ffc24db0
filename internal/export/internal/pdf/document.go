// Package pdf draws on pages measured in points from the top left, and ties maps to the ground.
package pdf

import (
	"bytes"
	"io"

	"codeberg.org/go-pdf/fpdf"
)

// Document is a PDF file in the making. Drawing goes to its current page.
type Document struct {
	file    *fpdf.Fpdf
	height  float64        // of the current page
	frames  map[int]string // the viewport of each page that has one
	scratch []byte
}

// New starts a document with no pages.
func New(title string) *Document {
	file := fpdf.New("P", "pt", "A4", "")
	file.SetAutoPageBreak(false, 0)
	file.SetTitle(Printable(title), true)
	file.SetCreator("graderoute", false)
	file.SetLang("en")
	for _, face := range faces {
		file.AddUTF8FontFromBytes(face.name, "", bytes.Clone(face.data))
	}
	return &Document{file: file, frames: map[int]string{}}
}

// AddPage starts a page.
func (d *Document) AddPage(width, height float64) {
	d.file.AddPageFormat("P", fpdf.SizeType{Wd: width, Ht: height})
	d.file.RawWriteStr("1 J 1 j")
	d.height = height
}

// Bookmark lists the current page in the viewer's outline, at a level from 0.
func (d *Document) Bookmark(text string, level int) {
	d.file.SetFont(faces[Regular].name, "", 10) // makes fpdf encode the text as Unicode
	d.file.Bookmark(Printable(text), level, 0)
}

// Write finishes the document.
func (d *Document) Write(w io.Writer) error {
	var plain bytes.Buffer
	if err := d.file.Output(&plain); err != nil {
		return err
	}
	return writeWithFrames(w, plain.Bytes(), d.frames)
}
