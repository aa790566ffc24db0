import { Plus, Tractor, Trash2, Warehouse } from "lucide-preact";
import { Button } from "../../components/button";
import { OneOfField } from "../../components/choices";
import { NumberField, TextField } from "../../components/fields";
import { Fold } from "../../components/layout";
import { count } from "../../format/text";
import { hours } from "../../format/time";
import { hour, plain } from "../../format/units";
import { takeTool } from "../../state/focus";
import { changeSettings, setGrader, setSettings, settings } from "../../state/settings";
import { Speeds } from "./speeds";

const mostGraders = 20;

export function GraderDay({ index }: { index: number }) {
  const { day_s, hourly_cost } = settings.value.graders[index];
  return (
    <>
      <NumberField
        label="Length of a day"
        value={day_s}
        unit={hour}
        min={900}
        max={86400}
        onChange={(seconds) => setGrader(index, { day_s: Math.round(seconds) })}
      />
      <NumberField
        label="Hourly cost"
        value={hourly_cost}
        unit={plain(settings.value.currency)}
        min={0.01}
        max={1e7}
        onChange={(cost) => setGrader(index, { hourly_cost: cost })}
      />
    </>
  );
}

function addGrader(): void {
  changeSettings(({ graders }) => {
    let number = graders.length + 1;
    while (graders.some(({ name }) => name === `Grader ${number}`)) number++;
    graders.push({ ...structuredClone(graders[0]), name: `Grader ${number}`, depot: null, stands: undefined });
  });
}

export function Fleet() {
  const { graders, earliest_finish } = settings.value;
  return (
    <Fold title="Graders" icon={Tractor} note={count(graders.length, "grader")}>
      <div class="folds">
        {graders.map((_, index) => (
          <GraderFold key={index} index={index} />
        ))}
      </div>
      {graders.length > 1 && (
        <OneOfField
          label="Aim for"
          value={earliest_finish ? "finish" : "cost"}
          options={[
            ["cost", "Least cost"],
            ["finish", "Earliest finish"],
          ]}
          onChange={(aim) => setSettings({ earliest_finish: aim === "finish" })}
        />
      )}
      <div class="actions">
        <Button look="small" icon={Plus} disabled={graders.length >= mostGraders} onClick={addGrader}>
          Add a grader
        </Button>
      </div>
    </Fold>
  );
}

function GraderFold({ index }: { index: number }) {
  const { name, depot, day_s } = settings.value.graders[index];
  return (
    <Fold title={name} note={`${hours(day_s)}${index > 0 && depot ? ", own depot" : ""}`}>
      <TextField
        label="Name"
        value={name}
        onChange={(text) => (text ? setGrader(index, { name: text }) : "A grader needs a name.")}
      />
      <GraderDay index={index} />
      <div class="actions">
        <Button look="small" icon={Warehouse} onClick={() => takeTool("depot", index)}>
          {depot ? "Move its depot" : "Give it its own depot"}
        </Button>
        {index > 0 && depot && (
          <Button look="small" onClick={() => setGrader(index, { depot: null })}>
            Share the first depot
          </Button>
        )}
        {index > 0 && (
          <Button
            look="small danger"
            icon={Trash2}
            label={`Remove ${name}`}
            onClick={() => changeSettings(({ graders }) => graders.splice(index, 1))}
          />
        )}
      </div>
      <div class="folds">
        <Fold title="Its speeds">
          <Speeds index={index} />
        </Fold>
      </div>
    </Fold>
  );
}
