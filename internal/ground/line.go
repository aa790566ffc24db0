package ground

import "github.com/paulmach/orb"

// Length returns the geodesic length of a line, in metres.
func Length(line orb.LineString) float64 {
	total := 0.0
	for i := 1; i < len(line); i++ {
		total += Distance(line[i-1], line[i])
	}
	return total
}

// Measures returns the metres along a line to each of its points.
func Measures(line orb.LineString) []float64 {
	along := make([]float64, len(line))
	for i := 1; i < len(line); i++ {
		along[i] = along[i-1] + Distance(line[i-1], line[i])
	}
	return along
}

// Along returns the point that lies the given metres along a line, or the nearer end.
func Along(line orb.LineString, metres float64) orb.Point {
	for i := 1; i < len(line); i++ {
		step := Distance(line[i-1], line[i])
		if metres < step && step > 0 {
			return Between(line[i-1], line[i], max(metres, 0)/step)
		}
		metres -= step
	}
	return line[len(line)-1]
}

// Cut returns a new line, of two points or more, from fromM to toM metres along line.
// It runs backwards where fromM is the greater.
func Cut(line orb.LineString, fromM, toM float64) orb.LineString {
	if fromM > toM {
		cut := Cut(line, toM, fromM)
		cut.Reverse()
		return cut
	}
	const sameM = 1e-6
	cut := orb.LineString{Along(line, fromM)}
	along := 0.0
	for i := 1; i < len(line)-1; i++ {
		along += Distance(line[i-1], line[i])
		if along >= toM-sameM {
			break
		}
		if along > fromM+sameM {
			cut = append(cut, line[i])
		}
	}
	return append(cut, Along(line, toM))
}
