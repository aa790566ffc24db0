import createClient from "openapi-fetch";
import type { paths } from "./schema";
import type { Fault } from "./types";

export const api = createClient<paths>();

/** A request that failed, with a message fit for the user. Its status is 0 where no answer came. */
export class RequestError extends Error {
  readonly fault?: Fault;

  constructor(
    readonly status: number,
    body?: unknown,
  ) {
    const fault = typeof body === "object" && body !== null && "code" in body ? (body as Fault) : undefined;
    const fallback =
      status === 0
        ? "The server cannot be reached. Check that graderoute is still running."
        : `The server answered with error ${status}.`;
    super(fault?.message ?? fallback);
    this.fault = fault;
  }

  /** Whether the same request may work later. */
  get passing(): boolean {
    return this.status === 0 || this.status === 401 || this.status === 429 || this.status >= 500;
  }
}

/** Unwraps the answer to an api call, or throws a RequestError. */
export async function ask<T>(request: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    throw new RequestError(0);
  });
  if (!response.ok) throw new RequestError(response.status, error);
  return data as T;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
