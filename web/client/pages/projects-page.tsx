import { signal } from "@preact/signals";
import { Copy, Download, Ellipsis, FolderInput, Map as MapIcon, Pencil, Plus, Trash2, Trees } from "lucide-preact";
import { useState } from "preact/hooks";
import { api, ask } from "../api/client";
import { download } from "../api/transfer";
import type { ProjectSummary } from "../api/types";
import { Button, FileButton } from "../components/button";
import { DropZone } from "../components/drop-zone";
import { useAnswer } from "../components/hooks";
import { Empty, Fold, Notice } from "../components/layout";
import { Popover, RenameDialog, Toasts } from "../components/overlays";
import { count, number } from "../format/text";
import { moment } from "../format/time";
import { FileProgress } from "../panel/status";
import { complain, tell } from "../state/notices";
import { server } from "../state/project";
import { createProject, openProject, startProject } from "../state/uploads";

const changesMade = signal(0);

/** Waits for a change, then has the list read again. */
function change(request: Promise<unknown>, then?: () => void): void {
  request.then(() => {
    changesMade.value++;
    then?.();
  }, complain);
}

const params = ({ id }: ProjectSummary) => ({ path: { project: id } });
const restore = (project: ProjectSummary) =>
  change(ask(api.POST("/api/projects/{project}/restore", { params: params(project) })));
const create = (demo: boolean) => createProject({ demo }).then(({ id }) => openProject(id), complain);

export function ProjectsPage() {
  const { data: all, problem } = useAnswer(() => ask(api.GET("/api/projects")), [changesMade.value]);
  const kept = all?.filter((project) => !project.deleted_at) ?? [];
  const deleted = all?.filter((project) => project.deleted_at) ?? [];
  return (
    <div class="projects-page">
      <header class="masthead">
        <img src="/static/icon.svg" alt="" width={28} height={28} />
        <strong class="grow">graderoute</strong>
        <span class="note">{server.value?.version}</span>
        {server.value?.login && (
          <form method="post" action="/logout">
            <button type="submit" class="button small">
              Log out
            </button>
          </form>
        )}
      </header>
      <main>
        <div class="row">
          <h1 class="grow">Projects</h1>
          <FileButton name="archive" accept=".graderoute" icon={FolderInput} onFiles={startProject}>
            Import a project
          </FileButton>
          <Button look="primary" icon={Plus} onClick={() => create(false)}>
            New project
          </Button>
        </div>
        <FileProgress />
        {problem && <Notice kind="error">{problem}</Notice>}
        {all && kept.length === 0 && (
          <Empty icon={MapIcon} title="No projects yet">
            <p>A project holds one forest's roads, its work and its plans.</p>
          </Empty>
        )}
        <ul class="list projects">
          {kept.map((project) => (
            <Row key={project.id} project={project} />
          ))}
        </ul>
        <p class="hint">
          Drop road and elevation files anywhere on this page to start a project.{" "}
          {all && !kept.some(({ demo }) => demo) && (
            <button type="button" class="link" onClick={() => create(true)}>
              Or try the demo forest
            </button>
          )}
        </p>
        {deleted.length > 0 && <Deleted projects={deleted} />}
      </main>
      <DropZone note="They start a new project." onFiles={startProject} />
      <Toasts />
    </div>
  );
}

function Row({ project }: { project: ProjectSummary }) {
  const [renaming, setRenaming] = useState(false);
  const rename = (name: string) =>
    change(ask(api.PATCH("/api/projects/{project}", { params: params(project), body: { name } })));
  const remove = () =>
    change(ask(api.DELETE("/api/projects/{project}", { params: params(project) })), () =>
      tell(`Deleted ${project.name}.`, { label: "Undo", run: () => restore(project) }),
    );
  const facts =
    project.segments > 0 ? [count(project.segments, "segment"), count(project.plans, "plan")] : ["No roads yet"];
  return (
    <li>
      <a class="item" href={`/projects/${project.id}`}>
        <span class="emblem">{project.demo ? <Trees size={20} /> : <MapIcon size={20} />}</span>
        <span class="grow">
          <strong class="clip">{project.name}</strong>
          <small>{[...(project.demo ? ["Made-up data"] : []), ...facts].join(" · ")}</small>
        </span>
        <span class="note">{moment(project.updated_at)}</span>
      </a>
      <Popover menu label={`More for ${project.name}`} icon={Ellipsis}>
        <Button look="quiet" icon={Pencil} onClick={() => setRenaming(true)}>
          Rename
        </Button>
        <Button look="quiet" icon={Copy} onClick={() => change(createProject({ copy_of: project.id }))}>
          Duplicate
        </Button>
        <Button
          look="quiet"
          icon={Download}
          onClick={() => download(`/api/projects/${project.id}/archive`).catch(complain)}
        >
          Export to a file
        </Button>
        <Button look="quiet danger" icon={Trash2} onClick={remove}>
          Delete
        </Button>
      </Popover>
      {renaming && (
        <RenameDialog
          title="Rename the project"
          name={project.name}
          onRename={rename}
          onClose={() => setRenaming(false)}
        />
      )}
    </li>
  );
}

function Deleted({ projects }: { projects: ProjectSummary[] }) {
  const [erasing, setErasing] = useState("");
  const erase = (project: ProjectSummary) =>
    change(ask(api.DELETE("/api/projects/{project}", { params: { ...params(project), query: { forever: true } } })));
  return (
    <div class="folds">
      <Fold title="Recently deleted" icon={Trash2} note={number(projects.length)}>
        <p class="hint">A deleted project can be brought back for 30 days.</p>
        <ul class="list">
          {projects.map((project) => (
            <li key={project.id} class="setting">
              <span class="grow clip">{project.name}</span>
              <Button look="small" onClick={() => restore(project)}>
                Bring back
              </Button>
              <Button
                look="small danger"
                onClick={() => (erasing === project.id ? erase(project) : setErasing(project.id))}
              >
                {erasing === project.id ? "Yes, erase it for good" : "Erase"}
              </Button>
            </li>
          ))}
        </ul>
      </Fold>
    </div>
  );
}
