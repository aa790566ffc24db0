import { render } from "preact";
import { ProjectPage } from "./pages/project-page";
import { ProjectsPage } from "./pages/projects-page";
import { onShortcut } from "./panel/shortcuts";
import { projectID } from "./state/address";
import { loadProject, loadServer } from "./state/open";
import "./styles/index.css";

const root = document.getElementById("app");
if (root) {
  loadServer();
  if (projectID) {
    loadProject();
    addEventListener("keydown", onShortcut);
  }
  render(projectID ? <ProjectPage /> : <ProjectsPage />, root);
}
