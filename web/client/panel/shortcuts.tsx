import { Dialog } from "../components/overlays";
import { toolsOfStep } from "../map/controls/toolbar";
import { dayNumber } from "../state/address";
import { card, takeTool, tool } from "../state/focus";
import { redo, undo } from "../state/history";

const shortcuts = [
  ["Ctrl+Z, Ctrl+Shift+Z", "Undo and redo"],
  ["Arrows, + and −", "Move and zoom the map, once Tab has reached it"],
  ["Enter", "Click the middle of the map"],
  ["C, R, W, L, B", "Under Work: click, whole road, between, lasso, box"],
  ["D, L, S", "Under Roads: depot, draw link, split"],
  ["I", "Show a segment's details, as a right-click does"],
  ["Shift and drag", "Add all that lies in a box"],
  ["Alt and drag", "Remove with the lasso or the box"],
  ["Esc", "Close the card, put down the tool, or leave the day"],
];

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl class="pairs">
        {shortcuts.map(([keys, effect]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{effect}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

function stepBack(): void {
  if (card.value) card.value = undefined;
  else if (dayNumber.value > 0 && tool.value === "details") dayNumber.value = 0;
  else takeTool();
}

export function onShortcut(event: KeyboardEvent): void {
  const typing = "textarea, select, input:not([type=checkbox], [type=radio], [type=range])";
  if (document.querySelector("dialog:modal") || (event.target as Element).matches?.(typing)) return;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  } else if (key === "escape") {
    stepBack();
  } else if (!event.altKey) {
    const entry = toolsOfStep().find((candidate) => candidate.key === key);
    if (entry) takeTool(entry.tool);
  }
}
