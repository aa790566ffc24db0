import { FileQuestion, Mountain, Route, Settings2, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { FileOptions, ProjectFile } from "../../api/types";
import { Button, FileButton } from "../../components/button";
import { CRSDialog } from "../../components/crs-dialog";
import { SelectField, TextField } from "../../components/fields";
import { Notice } from "../../components/layout";
import { Dialog } from "../../components/overlays";
import { bytes } from "../../format/text";
import { moment } from "../../format/time";
import { addFiles, answerFile, removeFile } from "../../state/imports";

const kinds = {
  roads: { name: "Roads", Icon: Route },
  elevation: { name: "Elevation", Icon: Mountain },
  both: { name: "Roads and elevation", Icon: Route },
  part: { name: "Part of a file", Icon: FileQuestion },
};

const encodings = [
  ["", "As the file says"],
  ["utf-8", "UTF-8"],
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1257", "Baltic"],
] as const;

export function FileList({ files }: { files: ProjectFile[] }) {
  return (
    <ul class="files">
      {files
        .toSorted((a, b) => Number(a.kind === "elevation") - Number(b.kind === "elevation"))
        .map((file) => (
          <FileRow key={file.id} file={file} />
        ))}
    </ul>
  );
}

function FileRow({ file }: { file: ProjectFile }) {
  const [dialog, setDialog] = useState<"options" | "crs">();
  const { name, Icon } = kinds[file.kind];
  const close = () => setDialog(undefined);
  return (
    <li>
      <div class="row">
        <span class="emblem small">
          <Icon size={16} />
        </span>
        <span class="grow">
          <span class="clip">{file.name}</span>
          <small>{[name, bytes(file.bytes), file.options.layer].filter(Boolean).join(" · ")}</small>
        </span>
        <Button look="quiet" icon={Settings2} label={`Options for ${file.name}`} onClick={() => setDialog("options")} />
      </div>
      <Question file={file} askCRS={() => setDialog("crs")} />
      {dialog === "crs" && (
        <CRSDialog file={file.name} onChoose={(crs) => answerFile(file.id, { crs })} onClose={close} />
      )}
      {dialog === "options" && <OptionsDialog file={file} askCRS={() => setDialog("crs")} onClose={close} />}
    </li>
  );
}

/** What must be answered before a file can be imported. */
function Question({ file, askCRS }: { file: ProjectFile; askCRS: () => void }) {
  const { waiting } = file;
  if (!waiting) return null;
  return (
    <Notice kind={waiting.for === "roads" ? "info" : "warning"}>
      <p>{waiting.message}</p>
      <div class="actions">
        {waiting.for === "crs" && (
          <Button look="small primary" onClick={askCRS}>
            Choose a coordinate system
          </Button>
        )}
        {waiting.for === "layer" &&
          waiting.choices?.map((layer) => (
            <Button key={layer} look="small" onClick={() => answerFile(file.id, { layer })}>
              {layer}
            </Button>
          ))}
        {waiting.for === "parts" && file.kind !== "part" && (
          <Button look="small" onClick={() => answerFile(file.id, {})}>
            Import it as it is
          </Button>
        )}
      </div>
    </Notice>
  );
}

function OptionsDialog({ file, askCRS, onClose }: { file: ProjectFile; askCRS: () => void; onClose: () => void }) {
  const [removing, setRemoving] = useState(false);
  const { crs, layer = "", encoding = "", height_unit = "" } = file.options;
  const answer = (options: FileOptions) => {
    onClose();
    answerFile(file.id, options);
  };
  const replace = (files: File[]) => {
    onClose();
    addFiles(files, file.id);
  };
  const remove = () => {
    onClose();
    removeFile(file.id);
  };
  return (
    <Dialog title={file.name} onClose={onClose}>
      <p class="hint">
        {file.parts.join(", ")}. Added {moment(file.uploaded_at)}.
      </p>
      <div class="field">
        <span>Coordinate system</span>
        <span class="row">
          {crs && (
            <Button look="quiet" onClick={() => answer({ crs: "" })}>
              Use the file's own
            </Button>
          )}
          <Button onClick={askCRS}>{crs?.slice(0, 24) || "As the file says"}</Button>
        </span>
      </div>
      {file.kind !== "elevation" && (
        <SelectField
          label="Alphabet of the names"
          value={encoding}
          options={encodings}
          onChange={(name) => answer({ encoding: name })}
        />
      )}
      {layer && (
        <TextField
          label="Layer"
          value={layer}
          hint="Empty it to choose again."
          onChange={(name) => answer({ layer: name })}
        />
      )}
      {file.kind !== "roads" && (
        <SelectField
          label="Heights are in"
          value={height_unit}
          options={[
            ["", "As the file says"],
            ["m", "Metres"],
            ["ft", "Feet"],
            ["us-ft", "US survey feet"],
          ]}
          onChange={(unit) => answer({ height_unit: unit })}
        />
      )}
      <hr />
      {removing && (
        <Notice kind="warning">
          {file.kind === "elevation"
            ? "Its roads will be taken as level."
            : "The choices and history of its roads go with it."}{" "}
          Kept plans stay.
        </Notice>
      )}
      <div class="row spread">
        <FileButton name="replacement" onFiles={replace}>
          Replace with a newer file
        </FileButton>
        <Button look="danger" icon={Trash2} onClick={removing || file.waiting ? remove : () => setRemoving(true)}>
          {removing ? "Yes, remove it" : "Remove"}
        </Button>
      </div>
    </Dialog>
  );
}
