import { RequestError } from "./client";

/** Posts files as a form. It uses XMLHttpRequest because fetch does not report an upload's progress. */
export function postFiles<T>(url: string, files: File[], progress: (fraction: number) => void, stop: AbortSignal) {
  const form = new FormData();
  for (const file of files) form.append("file", file, file.name);
  return new Promise<T>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.upload.onprogress = (event) => progress(event.total ? event.loaded / event.total : 0);
    request.onload = () =>
      request.status < 300 ? resolve(request.response) : reject(new RequestError(request.status, request.response));
    request.onerror = () => reject(new RequestError(0));
    request.onabort = () => reject(new Error("The upload was cancelled. Nothing has changed."));
    stop.onabort = () => request.abort();
    request.send(form);
  });
}

/** Saves a file under the name that the server gives it. Unlike a plain link, it can report a failure. */
export async function download(url: string): Promise<void> {
  const response = await fetch(url).catch(() => {
    throw new RequestError(0);
  });
  if (!response.ok) throw new RequestError(response.status, await response.json().catch(() => undefined));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = fileName(response.headers.get("Content-Disposition") ?? "");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fileName(disposition: string): string {
  const encoded = /filename\*=utf-8''([^;]+)/i.exec(disposition);
  if (encoded) return decodeURIComponent(encoded[1]);
  const plain = /filename=(?:"([^"]*)"|([^;]+))/i.exec(disposition);
  return plain?.[1] ?? plain?.[2] ?? "download";
}
