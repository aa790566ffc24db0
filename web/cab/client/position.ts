import type { LonLat } from "./route";

/** A vaguer position, as from a mast alone, could lie on any road nearby. */
const vaguestM = 75;

export interface PositionListener {
  found(position: LonLat, accuracyM: number): void;
  lost(why: string): void;
}

/** Reports the grader's position, or in plain words why there is none. Returns a way to stop. */
export function watchPosition({ found, lost }: PositionListener): () => void {
  if (!isSecureContext) {
    lost(
      "This address is not HTTPS, so the browser gives no position and saves nothing. Keep the page open and use Next.",
    );
    return () => {};
  }
  lost("Looking for your position.");
  const watch = navigator.geolocation.watchPosition(
    ({ coords }) => {
      if (coords.accuracy > vaguestM) lost("The position is too vague. Use Next.");
      else found([coords.longitude, coords.latitude], coords.accuracy);
    },
    (error) => {
      const denied = error.code === error.PERMISSION_DENIED;
      lost(denied ? "Location is not allowed for this page. Use Next." : "No position just now. Use Next.");
    },
    { enableHighAccuracy: true },
  );
  return () => navigator.geolocation.clearWatch(watch);
}

/** Asks that the screen stay on, since a browser gives no positions while it is off. */
export function keepAwake(): void {
  const ask = () => document.hidden || navigator.wakeLock?.request("screen").catch(() => {});
  void ask();
  document.addEventListener("visibilitychange", ask);
}
