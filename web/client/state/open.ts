import { api, ask } from "../api/client";
import { followAddress, step } from "./address";
import { fetchJob, watch } from "./jobs";
import { complain } from "./notices";
import { project, refresh, server } from "./project";

const pollEveryMS = 3000;

export function loadServer(): void {
  ask(api.GET("/api/server")).then((about) => {
    server.value = about;
  }, complain);
}

async function poll(): Promise<void> {
  if (!document.hidden || !project.value) await refresh();
  setTimeout(poll, pollEveryMS);
}

/** Loads the project that the address names, and keeps it up to date. */
export function loadProject(): void {
  // The page that made the project hands over its first import, which may have failed by now.
  const job = new URLSearchParams(location.search).get("job");
  if (job) fetchJob(job).then(watch).catch(complain);

  followAddress();
  project.subscribe((loaded) => {
    if (!loaded || step.value) return;
    const ready = loaded.network && loaded.settings.graders[0].depot;
    step.value = !ready ? "roads" : loaded.revisions.plans > 0 ? "plan" : "work";
  });
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  void poll();
}
