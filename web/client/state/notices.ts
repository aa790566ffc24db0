import { signal } from "@preact/signals";
import { messageOf } from "../api/client";
import { restated } from "../format/units";

export interface Toast {
  text: string;
  error?: boolean;
  action?: { label: string; run: () => void };
}

export const toast = signal<Toast | undefined>(undefined);

const shownForMS = 8000;

/** Shows a passing message in place of the last one. */
export function tell(text: string, action?: Toast["action"]): void {
  const shown = { text, action };
  toast.value = shown;
  setTimeout(() => {
    if (toast.value === shown) toast.value = undefined;
  }, shownForMS);
}

/** Shows a failure, which stays until it is dismissed. */
export function complain(error: unknown): void {
  toast.value = { text: restated(messageOf(error)), error: true };
}
