import { Button } from "../../components/button";
import { OneOf } from "../../components/choices";
import { linkPoints, removing, type Tool, takeTool, tool, wayStart } from "../../state/focus";
import { finishLink } from "../tools";

function instruction(inHand: Tool): string | undefined {
  const prompts: Partial<Record<Tool, string>> = {
    road: "Click a road to add all of it, or to take it off.",
    way: wayStart.value === undefined ? "Click where the stretch begins." : "Now click where it ends.",
    lasso: "Drag a loop around the roads.",
    box: "Drag a box over the roads.",
    depot: "Click the road where the grader starts its day.",
    link:
      linkPoints.value.length === 0
        ? "Click the road where the link begins."
        : "Click along the way, then on the road where it ends.",
    split: "Click where the segment should be split.",
    turnout: "Click each place where a grader can turn.",
    no_turn: "Click each place where a grader cannot turn.",
    parking: "Click each place where a grader can stay overnight.",
  };
  return prompts[inHand];
}

/** Says what the tool in hand wants. */
export function Prompt() {
  const inHand = tool.value;
  const text = instruction(inHand);
  const setMode = (mode: string) => {
    removing.value = mode === "remove";
  };
  return (
    <div role="status">
      {text && (
        <div class="floating prompt">
          <span>{text}</span>
          {["way", "lasso", "box"].includes(inHand) && (
            <OneOf
              label="Add to the work or remove from it"
              value={removing.value ? "remove" : "add"}
              options={[
                ["add", "Add"],
                ["remove", "Remove"],
              ]}
              onChange={setMode}
            />
          )}
          {linkPoints.value.length >= 2 && (
            <Button look="small primary" onClick={finishLink}>
              End here
            </Button>
          )}
          <Button look="small" onClick={takeTool}>
            {["depot", "link", "split"].includes(inHand) ? "Cancel" : "Done"}
          </Button>
        </div>
      )}
    </div>
  );
}
