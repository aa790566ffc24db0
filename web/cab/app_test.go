package cab_test

import (
	"path"
	"testing"

	"github.com/graderoute/graderoute/internal/browsertest"
	"github.com/graderoute/graderoute/internal/servertest"
)

func TestPageFromTheWebAppOutlivesTheServer(t *testing.T) {
	s := servertest.Start(t)
	project := s.NewSmallForest("Spurs")
	project.Select("North Spur")
	planPath, routes := project.Plan()
	link := servertest.Call[struct{ URL string }](project.Client, "POST", "/links", map[string]any{"plan": path.Base(planPath), "day": 1})
	address := s.URL + "/cab/" + path.Base(link.URL) + "/"

	p := browsertest.Open(t)
	p.ExpectError("net::ERR_")
	p.Go(address)
	p.WaitText("#offline-status", "Works with no signal")
	s.Stop()
	p.Go(address)
	p.WaitText("#now-cue", routes.Days[0].Legs[0].Cue)
}
