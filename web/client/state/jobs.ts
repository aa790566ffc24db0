import { computed, signal } from "@preact/signals";
import { api, ask, RequestError } from "../api/client";
import type { Job } from "../api/types";
import { inProject } from "./address";
import { complain } from "./notices";
import { project, refresh } from "./project";
import { saved } from "./saving";

const live = signal<Job[]>([]);
const watched = new Map<string, Promise<Job>>();

export const importing = computed(() => live.value.find((job) => job.kind === "import"));
export const planning = computed(() => live.value.find((job) => job.kind === "plan"));
export const interrupted = computed(() => project.value?.jobs.filter((job) => job.state === "interrupted") ?? []);

/** The job that ended last, whoever started it. */
export const lastEnded = signal<Job | undefined>(undefined);

const underWay = (job: Job) => job.state === "queued" || job.state === "running";

export function fetchJob(job: string, wait = 0): Promise<Job> {
  return ask(api.GET("/api/projects/{project}/jobs/{job}", { params: { ...inProject({ job }), query: { wait } } }));
}

async function follow(first: Job): Promise<Job> {
  let job = first;
  live.value = [...live.value, job];
  try {
    while (underWay(job)) {
      try {
        job = await fetchJob(job.id, 0.3);
        live.value = live.value.map((other) => (other.id === job.id ? job : other));
      } catch (error) {
        if (!(error instanceof RequestError && error.passing)) throw error;
        await new Promise((resume) => setTimeout(resume, 2000));
      }
    }
    await saved();
    await refresh();
    lastEnded.value = job;
    return job;
  } finally {
    live.value = live.value.filter((other) => other.id !== job.id);
  }
}

/** Shows a job's progress, and resolves when it has ended. */
export function watch(job: Job): Promise<Job> {
  const ending = watched.get(job.id) ?? follow(job);
  watched.set(job.id, ending);
  return ending;
}

project.subscribe((next) => {
  for (const job of next?.jobs.filter(underWay) ?? []) watch(job).catch(complain);
});

export function stopJob({ id }: Job): void {
  ask(api.POST("/api/projects/{project}/jobs/{job}/stop", { params: inProject({ job: id }) })).catch(complain);
}

export function dismissJob({ id }: Job): void {
  ask(api.DELETE("/api/projects/{project}/jobs/{job}", { params: inProject({ job: id }) })).then(refresh, complain);
}
