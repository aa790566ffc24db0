import { scope } from "./offline";

// A browser may refuse storage. The page then works, but starts from the first leg each time.

export function recallPlace(routeId: string): number {
  try {
    const [id, alongM] = (localStorage.getItem(scope) ?? "").split(" ");
    return (id === routeId && Number(alongM)) || 0;
  } catch {
    return 0;
  }
}

export function rememberPlace(routeId: string, alongM: number): void {
  try {
    localStorage.setItem(scope, `${routeId} ${alongM}`);
  } catch {}
}

export function forgetPlace(): void {
  try {
    localStorage.removeItem(scope);
  } catch {}
}
