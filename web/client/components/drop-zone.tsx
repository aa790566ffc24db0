import { FileUp } from "lucide-preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { complain } from "../state/notices";

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile)
    return [await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const inner of entries) files.push(...(await filesIn(inner)));
  }
}

/** The files that were dropped, with those inside any folder. */
async function dropped(transfer: DataTransfer): Promise<File[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  return (await Promise.all(entries.map(filesIn))).flat();
}

/** Takes files that are dropped anywhere on the page. */
export function DropZone({ note, onFiles }: { note: string; onFiles: (files: File[]) => void }) {
  const [over, setOver] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (
      type: "dragover" | "dragleave" | "drop",
      handle: (event: DragEvent, transfer: DataTransfer) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragover", () => setOver(true));
    on("dragleave", (event) => event.relatedTarget || setOver(false));
    on("drop", (_, transfer) => {
      setOver(false);
      dropped(transfer).then((files) => files.length > 0 && onFiles(files), complain);
    });
    return () => listening.abort();
  }, [onFiles]);
  if (!over) return null;
  return (
    <div class="drop-zone">
      <FileUp size={44} strokeWidth={1.5} />
      <strong>Drop your files</strong>
      <p>{note}</p>
    </div>
  );
}
