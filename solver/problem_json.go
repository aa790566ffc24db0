package solver

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/graderoute/graderoute/solver/internal/strictjson"
)

// ReadProblem reads and validates a Problem in JSON: UTF-8, or UTF-16 with a byte-order mark.
// A fault in the text is an *InvalidError.
func ReadProblem(r io.Reader) (*Problem, error) {
	limited := &io.LimitedReader{R: r, N: maxProblemBytes + 1}
	in := strictjson.NewReader(transform.NewReader(limited, unicode.BOMOverride(transform.Nop)))
	p := readProblem(in)
	err := in.Finish()
	if limited.N == 0 {
		return nil, &InvalidError{Reason: fmt.Sprintf("is larger than the limit of %d MB", maxProblemBytes>>20)}
	}
	if fault, ok := errors.AsType[*strictjson.Error](err); ok {
		return nil, &InvalidError{fault.Path, fault.Reason}
	}
	if err == nil {
		err = p.Validate()
	}
	if err != nil {
		return nil, err
	}
	return p, nil
}

func readProblem(r *strictjson.Reader) *Problem {
	p := &Problem{}
	r.Object([]string{"vertices", "depot", "edges"}, func(key string) bool {
		switch key {
		case "name":
			p.Name = r.Text()
		case "vertices":
			p.Vertices = r.Int()
		case "depot":
			p.Depot = r.Int()
		case "day_limit":
			p.DayLimit = r.Number()
		case "edges":
			if !r.Null() { // encoding/json writes an empty slice so
				p.Edges = strictjson.List(r, maxEdges, readEdge)
			}
		case "day_cost":
			p.DayCost = r.Number()
		case "capacity":
			p.Capacity = r.Number()
		case "turn_around":
			p.TurnAround = r.Number()
		case "no_turn":
			p.NoTurn = strictjson.List(r, maxVertices, (*strictjson.Reader).Int)
		case "field_nights":
			p.FieldNights = r.Bool()
		case "parking":
			p.Parking = strictjson.List(r, maxVertices, (*strictjson.Reader).Int)
		case "graders":
			p.Graders = strictjson.List(r, maxGraders, readGrader)
		case "earliest_finish":
			p.EarliestFinish = r.Bool()
		case "overtime":
			p.Overtime = r.Number()
		case "overtime_premium":
			p.OvertimePremium = r.Number()
		case "time_budget":
			p.TimeBudget = r.Number()
		case "cost_budget":
			p.CostBudget = r.Number()
		default:
			return false
		}
		return true
	})
	return p
}

func readEdge(r *strictjson.Reader) (e Edge) {
	r.Object([]string{"from", "to", "travel"}, func(key string) bool {
		switch key {
		case "from":
			e.From = r.Int()
		case "to":
			e.To = r.Int()
		case "travel":
			e.Travel = readTimes(r)
		case "grade":
			e.Grade = new(readTimes(r))
		case "returns":
			e.Returns = r.Bool()
		case "load":
			e.Load = r.Number()
		case "optional":
			e.Optional = r.Bool()
		case "value":
			e.Value = r.Number()
		case "urgency":
			e.Urgency = r.Number()
		default:
			return false
		}
		return true
	})
	return e
}

func readGrader(r *strictjson.Reader) (g Grader) {
	r.Object([]string{"depot"}, func(key string) bool {
		switch key {
		case "depot":
			g.Depot = r.Int()
		case "start":
			g.Start = new(r.Int())
		case "day_limit":
			g.DayLimit = r.Number()
		case "rate":
			g.Rate = r.Number()
		case "travel":
			g.Travel = strictjson.List(r, maxEdges, readTimes)
		case "grade":
			g.Grade = strictjson.List(r, maxEdges, readTimes)
		case "crew_drive":
			g.CrewDrive = strictjson.List(r, maxVertices, (*strictjson.Reader).Number)
		default:
			return false
		}
		return true
	})
	return g
}

func readTimes(r *strictjson.Reader) (t Times) {
	times := strictjson.List(r, len(t), func(r *strictjson.Reader) float64 {
		if r.Null() {
			return Closed
		}
		return r.Number()
	})
	if copy(t[:], times) < len(t) {
		r.Fail("must hold two times, from→to and to→from; null closes a direction")
	}
	return t
}

// MarshalJSON writes a Closed direction as null.
func (t Times) MarshalJSON() ([]byte, error) {
	var open [2]*float64
	for way := range t {
		if t[way] != Closed {
			open[way] = &t[way]
		}
	}
	return json.Marshal(open)
}

// UnmarshalJSON reads two times, null being Closed.
func (t *Times) UnmarshalJSON(text []byte) error {
	r := strictjson.NewReader(bytes.NewBuffer(text))
	*t = readTimes(r)
	if err := r.Finish(); err != nil {
		return fmt.Errorf("times%w", err)
	}
	return nil
}
