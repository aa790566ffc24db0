import { ListChecks, Upload } from "lucide-preact";
import { useState } from "preact/hooks";
import { FileButton } from "../../components/button";
import { Fold, Notice } from "../../components/layout";
import { chooseListed, listNotes } from "../../state/records";
import { RuleResult } from "./rule-result";

export function ByList() {
  const [text, setText] = useState("");
  const closeNotes = () => {
    listNotes.value = [];
  };
  return (
    <Fold title="From a list" icon={ListChecks} open={listNotes.value.length > 0}>
      <textarea
        class="input"
        rows={3}
        aria-label="Road numbers or names"
        placeholder="Paste road numbers or names, one to a line or with commas between"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {text.trim() && <RuleResult rule={{ kind: "roads", text }} />}
      <div class="actions">
        <FileButton name="list" look="small" icon={Upload} onFiles={chooseListed}>
          Upload a list
        </FileButton>
        <span class="hint">Text, CSV or Excel</span>
      </div>
      {listNotes.value.length > 0 && (
        <Notice kind="info" onClose={closeNotes}>
          {listNotes.value.join(" ")}
        </Notice>
      )}
    </Fold>
  );
}
