import { FolderX } from "lucide-preact";
import { DropZone } from "../components/drop-zone";
import { Empty } from "../components/layout";
import { MapView } from "../map/map-view";
import { DropDialog } from "../panel/drop-dialog";
import { Panel } from "../panel/panel";
import { takeFiles } from "../state/drops";
import { project, readFailure } from "../state/project";

export function ProjectPage() {
  if (project.value) {
    const note = project.value.demo
      ? "Your own roads start a project of their own."
      : "Roads, elevation, roughness readings, a list of roads or a recorded track";
    return (
      <div class="project-page">
        <Panel />
        <MapView />
        <DropZone note={note} onFiles={takeFiles} />
        <DropDialog />
      </div>
    );
  }
  return (
    readFailure.value && (
      <main class="welcome">
        <Empty icon={FolderX} title="This project cannot be opened">
          <p>{readFailure.value.message}</p>
          <a class="button primary" href="/projects">
            See all projects
          </a>
        </Empty>
      </main>
    )
  );
}
