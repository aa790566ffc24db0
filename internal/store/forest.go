package store

// Forest returns a project's packed forest.Forest.
func (t *Tx) Forest(projectID string) (Packed, error) {
	return one(t, "network", itself[[]byte], `SELECT forest FROM forests WHERE project_id = ?`, projectID)
}

// Drawing returns what was stored beside a project's forest to draw it quickly, or nil.
func (t *Tx) Drawing(projectID string) ([]byte, error) {
	return one(t, "network", itself[[]byte], `SELECT drawing FROM forests WHERE project_id = ?`, projectID)
}

// SaveForest replaces a project's forest.
func (t *Tx) SaveForest(projectID string, forest Packed, drawing []byte) error {
	return t.exec(`INSERT OR REPLACE INTO forests (project_id, drawing, forest) VALUES (?, ?, ?)`, projectID, drawing, []byte(forest))
}
