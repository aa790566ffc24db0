import { number } from "./text";

const two = (n: number) => String(n).padStart(2, "0");

/** Writes a time to the minute, as "7 h 05 min" or "45 min". */
export function duration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${number(Math.floor(minutes / 60))} h ${two(minutes % 60)} min`;
}

/** Writes a time that may be only seconds long, as "40 s" or "4.5 min". */
export function shortDuration(seconds: number): string {
  if (seconds < 60) return `${Math.round(seconds)} s`;
  return seconds < 3600 ? `${number(seconds / 60, 1)} min` : duration(seconds);
}

/** Writes a time in few letters, as "43.4 h" or "45 min". */
export function hours(seconds: number): string {
  return seconds < 3570 ? duration(seconds) : `${number(seconds / 3600, 1)} h`;
}

/** Writes the time of day, as "07:30", for seconds after midnight. */
export function clock(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return `${two(Math.floor(minutes / 60) % 24)}:${two(minutes % 60)}`;
}

/** Writes a YYYY-MM-DD date as "Mon, Jun 7". */
export function date(day: string): string {
  const at = new Date(`${day}T12:00`);
  const year = at.getFullYear() === new Date().getFullYear() ? undefined : "numeric";
  return at.toLocaleDateString("en", { weekday: "short", month: "short", day: "numeric", year });
}

export function moment(timestamp: string): string {
  return new Date(timestamp).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
}

/** Today where the user is, as YYYY-MM-DD. */
export function today(): string {
  const now = new Date();
  return `${now.getFullYear()}-${two(now.getMonth() + 1)}-${two(now.getDate())}`;
}

export function daysSince(day: string): number {
  return Math.round((Date.parse(today()) - Date.parse(day)) / 86_400_000);
}
