import { computed, signal } from "@preact/signals";
import { toast } from "./notices";

export interface Action {
  /** What was done, as "Add Elk Creek Road". */
  label: string;
  undo: () => void;
  redo: () => void;
  /** Whether it names segments by id, which a new import makes meaningless. */
  usesSegmentIDs?: boolean;
}

const depth = 200;
const done = signal<Action[]>([]);
const undone = signal<Action[]>([]);

export const nextUndo = computed(() => done.value.at(-1));
export const nextRedo = computed(() => undone.value.at(-1));

// A message's Undo button would otherwise take back some later action.
done.subscribe(() => {
  if (toast.value?.action?.run === undo) toast.value = undefined;
});

export function remember(action: Action): void {
  done.value = [...done.value.slice(-depth), action];
  undone.value = [];
}

function shift(from: typeof done, to: typeof done): Action | undefined {
  const action = from.value.at(-1);
  if (action) {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, action];
  }
  return action;
}

export const undo = () => shift(done, undone)?.undo();
export const redo = () => shift(undone, done)?.redo();

export function forgetSegmentActions(): void {
  for (const stack of [done, undone]) stack.value = stack.value.filter((action) => !action.usesSegmentIDs);
}
