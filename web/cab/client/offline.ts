import { element, setText } from "./dom";

const checkEveryMs = 5 * 60_000;

/** The folder of this link, which names its cache and its remembered place. */
export const scope = new URL(".", location.href).href;

/** Stores the day for use with no signal, and keeps asking whether the link still stands. */
export function keepOffline(onWithdrawn: () => void): void {
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  let withdrawn = false;

  const check = async () => {
    if (withdrawn) return;
    const answer = await fetch("status").catch(() => null);
    withdrawn = answer?.headers.get("Graderoute-Link") === "withdrawn";
    if (withdrawn) {
      onWithdrawn();
      await forget(workers);
    } else if (answer?.ok && workers) {
      try {
        const registration = await workers.register("sw.js");
        if (registration.active) await registration.update();
      } catch {
        if (!workers.controller) setText("offline-status", "This browser did not save the day: keep the page open.");
      }
    }
  };

  if (workers) {
    const stored = Boolean(workers.controller);
    // A new worker has stored a newer day or program. The place survives the reload.
    workers.addEventListener("controllerchange", () => stored && !withdrawn && location.reload());
    setText("offline-status", "Not yet saved for offline use.");
    void workers.ready.then(() => withdrawn || setText("offline-status", "Works with no signal."));
  } else if (isSecureContext) {
    setText("offline-status", "This browser cannot save the day: keep the page open.");
  }
  void check();
  setInterval(check, checkEveryMs);
  addEventListener("online", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
}

async function forget(workers: ServiceWorkerContainer | undefined): Promise<void> {
  document.body.replaceChildren(element<HTMLTemplateElement>("withdrawn").content);
  if (!workers) return;
  await (await workers.getRegistration())?.unregister();
  for (const name of await caches.keys()) {
    if (name.startsWith(scope)) await caches.delete(name);
  }
}
