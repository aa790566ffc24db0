package web

import "net/http"

// openRoutes need no login. Every other route does, where there is a password.
var openRoutes = []string{"/healthz", "/login", "/static/*", "/cab/:token", "/cab/:token/*"}

func (s *Server) route() {
	e := s.echo
	e.Match([]string{http.MethodGet, http.MethodHead}, "/healthz", showHealth)
	e.GET("/static/*", showStatic)
	e.GET("/login", s.showLogin)
	e.POST("/login", s.logIn)
	e.POST("/logout", s.logOut)
	e.GET("/cab/:token", s.showCab)
	e.GET("/cab/:token/*", s.showCab)

	e.GET("/", s.showHome)
	e.GET("/projects", showProjects)
	e.GET("/projects/:project", s.showMap)

	e.GET("/api/server", s.showServer)
	e.GET("/api/openapi.yaml", showOpenAPI)
	e.GET("/api/crs", searchCRS)
	e.GET("/api/projects", s.listProjects)
	e.POST("/api/projects", s.createProject)
	e.POST("/api/archives", s.importProject)

	p := e.Group("/api/projects/:project")
	p.GET("", s.showProject)
	p.PATCH("", s.renameProject)
	p.DELETE("", s.deleteProject)
	p.POST("/restore", s.restoreProject)
	p.GET("/archive", s.exportProject)

	p.POST("/files", s.uploadFiles)
	p.PATCH("/files/:file", s.answerFile)
	p.DELETE("/files/:file", s.removeFile)
	p.PATCH("/options", s.setImportOptions)
	p.POST("/edits", s.addEdit)
	p.DELETE("/edits/:edit", s.undoEdit)

	p.GET("/jobs/:job", s.showJob)
	p.DELETE("/jobs/:job", s.dismissJob)
	p.POST("/jobs/:job/stop", s.stopJob)
	p.GET("/jobs/:job/plan", s.showJobPlan)

	p.GET("/network", showGzipped(s.projects.Drawing))
	p.GET("/times", showGzipped(s.projects.Times))
	p.GET("/findings", showGzipped(s.projects.Findings))
	p.GET("/reach", showGzipped(s.projects.Reach))
	p.GET("/fields", s.showFields)
	p.GET("/values", s.showValues)
	p.GET("/segments/:segment", s.showSegment)
	p.GET("/hillshade/:z/:x/:y", s.showHillshade)
	p.GET("/contours/:z/:x/:y", s.showContours)

	p.GET("/marks", s.showMarks)
	p.PATCH("/marks", s.changeMarks)
	p.POST("/select", s.selectByRule)
	p.POST("/select/list", s.selectByList)
	p.POST("/readings", s.uploadReadings)
	p.POST("/tracks", s.matchTrack)
	p.POST("/graded", s.markGraded)

	p.PUT("/settings", s.saveSettings)
	p.PUT("/depot", s.placeDepot)

	p.GET("/plans", s.listPlans)
	p.POST("/plans", s.startPlan)
	p.GET("/plans/:plan", s.showPlan)
	p.PATCH("/plans/:plan", s.renamePlan)
	p.DELETE("/plans/:plan", s.deletePlan)
	p.GET("/plans/:plan/download", s.downloadPlan)
	p.PATCH("/plans/:plan/days/:day/done", s.markDone)

	p.GET("/links", s.listLinks)
	p.POST("/links", s.createLink)
	p.DELETE("/links/:link", s.revokeLink)
	p.GET("/links/:link/qr", s.showLinkQR)
}
