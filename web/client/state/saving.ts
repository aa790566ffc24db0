import { computed, signal } from "@preact/signals";
import { RequestError } from "../api/client";
import { complain } from "./notices";

interface Save {
  send: () => Promise<void>;
  /** Takes the change off the screen once the server has refused it. */
  refused?: () => void;
}

const queue = signal<Save[]>([]);
const retryAfterMS = 4000;
let sending = false;
let retryTimer = 0;

/** Why changes are waiting to be saved. */
export const saveFailure = signal<RequestError | undefined>(undefined);
export const saving = computed(() => queue.value.length > 0);

/** Counts the saves begun, so that a reader can tell whether one overtook it. */
export let savesBegun = 0;

/** Sends changes one at a time, in order. One that may work later is kept and tried again. */
export function save(change: Save): void {
  savesBegun++;
  queue.value = [...queue.value, change];
  if (!saveFailure.value) void flush();
}

export async function flush(): Promise<void> {
  if (sending) return;
  sending = true;
  clearTimeout(retryTimer);
  while (queue.value.length > 0) {
    const [next] = queue.value;
    try {
      await next.send();
    } catch (error) {
      if (error instanceof RequestError && error.passing) {
        saveFailure.value = error;
        retryTimer = setTimeout(flush, retryAfterMS);
        break;
      }
      complain(error);
      next.refused?.();
    }
    saveFailure.value = undefined;
    queue.value = queue.value.slice(1);
  }
  sending = false;
}

/** Resolves once every change so far has reached the server. */
export function saved(): Promise<void> {
  return new Promise((resolve) => save({ send: async () => resolve() }));
}

addEventListener("beforeunload", (event) => {
  if (saving.value) event.preventDefault();
});
