import "leaflet/dist/leaflet.css";
import "./cab.css";
import "./cues.css";
import "./legs.css";
import "./map.css";
import { setText } from "./dom";
import { guide } from "./guide";
import { forgetPlace } from "./memory";
import { keepOffline } from "./offline";
import { keepAwake } from "./position";
import type { Day } from "./route";

async function loadDay(): Promise<Day | null> {
  try {
    const answer = await fetch("day.json");
    return answer.ok ? await answer.json() : null;
  } catch {
    return null;
  }
}

void loadDay().then((day) => {
  if (!day) setText("now-cue", "The day did not load. Find a signal and open the link again.");
  const stop = day && guide(day);
  keepAwake();
  keepOffline(() => {
    stop?.();
    forgetPlace();
  });
});
