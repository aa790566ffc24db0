package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/graderoute/graderoute/internal/demo"
	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/worklist"
)

type planCmd struct {
	Files    fileFlags     `embed:"" group:"Files"`
	Work     workFlags     `embed:"" group:"Work"`
	Settings settingsFlags `embed:"" group:"Graders and days"`

	Time       time.Duration `default:"10s" group:"Search" help:"How long to search for better routes."`
	Iterations int           `placeholder:"N" group:"Search" help:"Search so many steps instead. The plan then depends on the seed and threads alone."`
	Seed       uint64        `default:"1" group:"Search" help:"Seed of the search."`
	Threads    int           `placeholder:"N" group:"Search" help:"Threads to use (default: one for each core)."`

	Out   string `required:"" placeholder:"DIR" group:"Output" help:"The folder to write the routes into."`
	GPX   string `enum:"standard,plain,garmin-500" default:"standard" group:"Output" help:"The kind of GPX: standard, plain or garmin-500."`
	Paper string `enum:",letter,a4,tabloid" default:"" placeholder:"SIZE" group:"Output" help:"letter, a4 or tabloid (default: a4, or letter with US units)."`
	Title string `placeholder:"TEXT" group:"Output" help:"The title on the printed maps."`
}

// Run imports the files, plans the work and writes the routes.
func (c *planCmd) Run(ctx context.Context, con console) error {
	// Flags are checked on the default settings first, so that a slip costs no import.
	_, err := c.Settings.applyTo(plan.DefaultSettings())
	if err := cmp.Or(err, c.checkFlags()); err != nil {
		return err
	}
	sources, cleanUp, err := c.Files.sources()
	defer cleanUp()
	if err != nil {
		return err
	}
	f, err := c.Files.importForest(ctx, &sources, con)
	if err != nil {
		return err
	}
	request, err := c.request(f, con)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(c.Out, 0o755); err != nil {
		return unwritable(c.Out, err)
	}
	p, err := search(ctx, request, con)
	if err != nil {
		return err
	}
	printWarnings(con, p.Warnings)

	terrain, err := forest.OpenTerrain(sources, f)
	if err != nil {
		return err
	}
	if terrain != nil {
		defer terrain.Close()
	}
	job := export.Job{Title: c.title(), Plan: p, Forest: f, Terrain: terrain, GPXProfile: export.GPXProfile(c.GPX), Paper: export.Paper(c.Paper)}
	if err := writeRoutes(c.Out, job); err != nil {
		return err
	}
	return printPlan(con.out, p, c.Out)
}

func (c *planCmd) checkFlags() error {
	switch {
	case c.Time <= 0:
		return fault.New(fault.Invalid, "--time is %v. Give a positive time, such as 10s.", c.Time)
	case c.Iterations < 0 || c.Threads < 0 || c.Threads > mostThreads:
		return fault.New(fault.Invalid, "--iterations cannot be negative, and --threads must be from 1 to %d.", mostThreads)
	case c.Files.Demo:
		return nil
	case len(c.Files.Roads) == 0:
		return fault.New(fault.Invalid, "There are no roads. Give a road file with --roads FILE, or try --demo.")
	case len(c.Settings.Depot) == 0 && c.Settings.Settings == "":
		return fault.New(fault.Invalid, "There is no depot. Say where the grader starts its day with --depot LON,LAT.")
	case !c.Work.choosesWork():
		return fault.New(fault.Invalid, "Nothing is selected. Choose the roads with --grade all or --grade FIELD=VALUE.")
	}
	return nil
}

func (c *planCmd) request(f *forest.Forest, con console) (r plan.Request, err error) {
	work, settings := worklist.List{}, plan.DefaultSettings()
	if c.Files.Demo {
		if work, settings = demo.Setup(f); c.Work.choosesWork() {
			work = worklist.List{}
		}
	}
	r = plan.Request{Forest: f, Time: c.Time, Iterations: c.Iterations, Seed: c.Seed, Threads: c.Threads}
	if r.Settings, err = c.Settings.applyTo(settings); err != nil {
		return r, err
	}
	r.Work, err = c.Work.applyTo(work, f, con)
	return r, err
}

func (c *planCmd) title() string {
	if c.Files.Demo {
		return cmp.Or(c.Title, demo.Name)
	}
	return c.Title
}

// search makes the plan. An interrupt stops it early and keeps the best routes so far.
func search(ctx context.Context, r plan.Request, con console) (*plan.Plan, error) {
	bar := newProgress(con, "Planning")
	defer bar.end()
	if bar.shown() {
		bar.runFor(r.Time)
		r.Improved = func(p *plan.Plan) {
			bar.say(fmt.Sprintf("Planning: %s in %s", plan.Duration(p.TotalS), countDays(p)))
		}
	}
	return plan.Make(ctx, r)
}

func unwritable(path string, err error) error {
	return fault.New(fault.Invalid, "%s cannot be written: %v. Make room, close what has it open, or choose another folder with --out.", filepath.Clean(path), cause(err))
}
