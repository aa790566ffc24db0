import { useState } from "preact/hooks";
import { api, ask } from "../api/client";
import { useAnswer } from "./hooks";
import { Notice } from "./layout";
import { Dialog } from "./overlays";

/** Asks which coordinate system a file is in. */
export function CRSDialog(props: { file: string; onChoose: (code: string) => void; onClose: () => void }) {
  const [query, setQuery] = useState("");
  const q = query.trim();
  const found = useAnswer(() => (q ? ask(api.GET("/api/crs", { params: { query: { q } } })) : undefined), [q], 150);
  const choose = (code: string) => {
    props.onClose();
    props.onChoose(code);
  };
  return (
    <Dialog title="Choose a coordinate system" onClose={props.onClose}>
      <p class="hint">
        Which system is <strong>{props.file}</strong> in? Whoever made the file will know. If it lands in the wrong
        place, you can choose again.
      </p>
      <input
        class="input"
        type="search"
        aria-label="Search coordinate systems"
        placeholder="Name, area or EPSG code, such as NAD83 UTM 13N"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      {found.problem && <Notice kind="error">{found.problem}</Notice>}
      <ul class="list results">
        {found.data?.map(({ code, name, area }) => (
          <li key={code}>
            <button type="button" class="item" disabled={found.stale} onClick={() => choose(code)}>
              <span class="grow">
                {name} <small class="clip">{area}</small>
              </span>
              <span class="note">{code}</span>
            </button>
          </li>
        ))}
        {found.data?.length === 0 && <li class="hint">No system fits. Try fewer words.</li>}
      </ul>
    </Dialog>
  );
}
