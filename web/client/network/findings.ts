import type { Finding, NewEdit } from "../api/types";

interface Kind {
  title: string;
  /** Something that was done, rather than something to look at. */
  repair?: boolean;
  /** It concerns whole segments, rather than one spot. */
  stretch?: boolean;
}

/** The kinds of finding, in the order that they are listed. */
export const findingKinds: Record<string, Kind> = {
  near_miss: { title: "Gaps between roads" },
  island: { title: "Roads cut off from the rest", stretch: true },
  pocket: { title: "One-way traps", stretch: true },
  crossing: { title: "Crossings that are not joined" },
  off_dem: { title: "Roads with no elevation", stretch: true },
  stale_edit: { title: "Edits that no longer fit" },
  snapped: { title: "Ends joined to each other", repair: true },
  t_junction: { title: "Ends joined to a road", repair: true },
  joined_crossing: { title: "Crossings joined", repair: true },
  merged: { title: "Duplicates merged", repair: true },
  dropped: { title: "Empty lines dropped", repair: true },
};

export const kindOf = (kind: string): Kind => findingKinds[kind] ?? { title: "Finding" };

/** The edit that mends a finding, where one does. */
export function mendOf({ kind, at, to }: Finding): NewEdit | undefined {
  if (kind === "near_miss" && to) return { kind: "join", points: [at, to] };
  return kind === "crossing" ? { kind: "join", points: [at] } : undefined;
}
