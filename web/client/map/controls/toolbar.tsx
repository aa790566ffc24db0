import {
  Info,
  Lasso,
  type LucideIcon,
  MousePointerClick,
  PenLine,
  Redo2,
  Scissors,
  Signpost,
  SquareDashed,
  Undo2,
  Warehouse,
  Waypoints,
} from "lucide-preact";
import { Button } from "../../components/button";
import { step } from "../../state/address";
import { type Tool, takeTool, tool } from "../../state/focus";
import { nextRedo, nextUndo, redo, undo } from "../../state/history";

interface Entry {
  tool: Tool;
  name: string;
  key: string;
  icon: LucideIcon;
}

const details: Entry = { tool: "details", name: "Details", key: "i", icon: Info };

/** The tools of the open step, with the key that takes each up. */
export function toolsOfStep(): Entry[] {
  if (step.value === "roads") {
    return [
      details,
      { tool: "depot", name: "Depot", key: "d", icon: Warehouse },
      { tool: "link", name: "Draw link", key: "l", icon: PenLine },
      { tool: "split", name: "Split", key: "s", icon: Scissors },
    ];
  }
  if (step.value !== "work") return [];
  return [
    { tool: "pick", name: "Click", key: "c", icon: MousePointerClick },
    { tool: "road", name: "Whole road", key: "r", icon: Signpost },
    { tool: "way", name: "Between", key: "w", icon: Waypoints },
    { tool: "lasso", name: "Lasso", key: "l", icon: Lasso },
    { tool: "box", name: "Box", key: "b", icon: SquareDashed },
    details,
  ];
}

const labelled = (verb: string, action?: { label: string }) => (action ? `${verb}: ${action.label}` : verb);

export function Toolbar() {
  const tools = toolsOfStep();
  if (tools.length === 0) return null;
  return (
    <div class="floating toolbar" role="toolbar" aria-label="Map tools">
      {tools.map(({ tool: id, name, key, icon: Icon }) => (
        <button
          key={id}
          type="button"
          class="button quiet"
          aria-label={name}
          aria-pressed={tool.value === id}
          aria-keyshortcuts={key}
          title={`${name} (${key.toUpperCase()})`}
          onClick={() => takeTool(id)}
        >
          <Icon size={16} />
          <span>{name}</span>
        </button>
      ))}
      <hr />
      <Button
        look="quiet"
        icon={Undo2}
        label={labelled("Undo", nextUndo.value)}
        disabled={!nextUndo.value}
        onClick={undo}
      />
      <Button
        look="quiet"
        icon={Redo2}
        label={labelled("Redo", nextRedo.value)}
        disabled={!nextRedo.value}
        onClick={redo}
      />
    </div>
  );
}
