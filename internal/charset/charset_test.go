package charset

import (
	"errors"
	"testing"
	"unicode/utf8"
)

func TestDetectFindsTheCodePageOfRoadNames(t *testing.T) {
	for text, name := range map[string]string{
		"Kulmbacher Straße":                 "1252",
		"Peña":                              "1252",
		"Chemin de la Forêt, Côte à l’Ours": "1252",
		"Østre Åsvei, Bærum":                "1252",
		"Latitude (°), 5 – 6 km":            "1252",
		"Pääskyläntie Mäntyjärvi Ylä-Kitka": "1252",
		"CAÑON ÁLAMO":                       "1252",
		"Droga Leśna, Łąkowa, Żółta":        "1250",
		"Lesní cesta Příčná, Údolní, Křížová, Běleč": "1250",
		"Лесная дорога":                              "1251",
		"Лесная дорога на север":                     "koi8-r",
		"Δασικός δρόμος":                             "1253",
		"Köhlerstraße, Mühlweg, Jägersteig":          "850",
		"林道やまびこ線":                                    "932",
		"东山林区公路":                                     "936",
		"숲속 마을 입구":                                   "949",
		"大雪山林道":                                      "950",
	} {
		c, _ := Named(name)
		raw, err := c.encoding.NewEncoder().Bytes([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		if got, used, _ := Decode(raw, Charset{}); string(got) != text || !used.Guessed {
			t.Errorf("%q in %s was read as %q in %s", text, c.Name, got, used.Name)
		}
	}
}

func TestDecodeTrustsMarksOverDeclarations(t *testing.T) {
	latin2, _ := Named("88592")
	for raw, want := range map[string]string{
		"\xe8":                             "č",
		"\xef\xbb\xbf\xc3\xa8":             "è",
		"\xef\xbb\xbfäöüß \xe8":            "äöüß è",
		"\xff\xfe\xe8\x00":                 "è",
		"\xfe\xff\x00\xe8":                 "è",
		"a\x00\xe8\x00":                    "aè",
		"\xff\xfe\x00\x00\xe8\x00\x00\x00": "è",
	} {
		if got, _, err := Decode([]byte(raw), latin2); string(got) != want || err != nil {
			t.Errorf("%q: got %q and %v, want %q", raw, got, err, want)
		}
	}
	if _, _, err := Decode([]byte("\xff\xfea\x00b"), Charset{}); !errors.Is(err, ErrCutOff) {
		t.Errorf("half a character gave %v", err)
	}
}

func TestNamed(t *testing.T) {
	for name, want := range map[string]string{
		"UTF8\r\n": "UTF-8", "65001": "UTF-8", "ANSI 1251": "windows-1251", "CP1252": "windows-1252", "8859-15": "ISO-8859-15",
		"OEM 866": "IBM866", "437": "IBM437", "852": "IBM852", "860": "IBM860", "863": "IBM863", "865": "IBM865",
		"874": "windows-874", "SJIS": "Shift_JIS", "Big-5": "Big5", "System": "", "": "",
	} {
		if c, _ := Named(name); c.Name != want {
			t.Errorf("%q: got %q, want %q", name, c.Name, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("Stra\xdfe"), "")
	f.Add([]byte("\xff\xfea\x00"), "cp932")
	f.Fuzz(func(t *testing.T, data []byte, name string) {
		declared, _ := Named(name)
		if text, _, err := Decode(data, declared); err == nil && !utf8.Valid(text) {
			t.Fatalf("%q is not UTF-8", text)
		}
	})
}
