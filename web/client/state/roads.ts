import { batch, computed, effect, signal } from "@preact/signals";
import { api, ask } from "../api/client";
import type { Mark } from "../api/types";
import { naturalOrder } from "../format/text";
import { Network } from "../network/network";
import { inProject, step } from "./address";
import { forgetSegmentActions } from "./history";
import { following, project } from "./project";
import { saving } from "./saving";

export const network = signal<Network | undefined>(undefined);

/** The work list as the screen shows it, with the changes that are still being saved. */
export const marks = signal<ReadonlyMap<number, Mark>>(new Map());

export const fetchMarks = () => ask(api.GET("/api/projects/{project}/marks", { params: inProject() }));

/** The revision of the server's work list that `marks` is built on. */
export const marksRevision = signal(0);

export function showMarks(list: Awaited<ReturnType<typeof fetchMarks>>): void {
  batch(() => {
    marks.value = new Map(Object.entries(list.marks).map(([id, mark]) => [Number(id), mark]));
    marksRevision.value = list.revision;
  });
}

const imported = following(
  () => project.value && [project.value.revisions.network],
  async () => {
    if (!project.value?.network) return undefined;
    const [columns, list] = await Promise.all([
      ask(api.GET("/api/projects/{project}/network", { params: inProject() })),
      fetchMarks(),
    ]);
    return { network: new Network(columns), list };
  },
);

imported.subscribe((next) => {
  // Where an import fell between the two requests, the next poll fetches both again.
  if (next && next.network.version !== next.list.network_version) return;
  batch(() => {
    network.value = next?.network;
    showMarks(next?.list ?? { marks: {}, revision: 0, network_version: 0 });
    forgetSegmentActions();
  });
});

/** Data about segments that counts only while it belongs to the network on screen. */
function aboutNetwork<T extends { network_version: number }>(key: () => unknown, load: () => Promise<T>) {
  const data = following(() => {
    const more = network.value && key();
    return more === undefined ? undefined : [network.value?.version, more];
  }, load);
  return computed(() => (data.value?.network_version === network.value?.version ? data.value : undefined));
}

export const passTimes = aboutNetwork(
  () => project.value?.settings.graders[0].speeds,
  () => ask(api.GET("/api/projects/{project}/times", { params: inProject() })),
);

const report = aboutNetwork(
  () => (step.value === "roads" ? true : undefined),
  () => ask(api.GET("/api/projects/{project}/findings", { params: inProject() })),
);
export const findings = computed(() => report.value?.findings ?? []);

const reach = aboutNetwork(
  () => {
    if (saving.value) return undefined;
    const barriers = [...marks.value].filter(([, mark]) => mark.closed || mark.one_way);
    const settings = project.value?.settings;
    return [
      settings?.graders.map((grader) => grader.depot),
      settings?.places,
      barriers.map(([id, mark]) => [id, mark.closed, mark.one_way]),
    ];
  },
  () => ask(api.GET("/api/projects/{project}/reach", { params: inProject() })),
);

/** The open segments that no grader can get to from its depot and back. */
export const cutOff = computed(() => {
  const { closed: _, ...obstacles } = reach.value?.obstacles ?? {};
  return new Set(Object.values(obstacles).flat());
});

/** The road classes, in the order that people would list them. */
export const classes = computed(() => [...new Set(network.value?.columns.class)].filter(Boolean).sort(naturalOrder));

export const fields = following(
  () => network.value?.version,
  () => ask(api.GET("/api/projects/{project}/fields", { params: inProject() })),
);

export function roughnessOf(id: number): number | undefined {
  return marks.value.get(id)?.roughness ?? network.value?.columns.roughness[id] ?? undefined;
}

effect(() => {
  if (project.value) document.title = `${project.value.name} · graderoute`;
});
