import { Moon, Repeat, RotateCcw, TriangleRight, X } from "lucide-preact";
import type { Place } from "../../api/types";
import { Button } from "../../components/button";
import { OneOf, OneOfField } from "../../components/choices";
import { NumberField } from "../../components/fields";
import { Fold, LongList } from "../../components/layout";
import { className, count, number } from "../../format/text";
import { minute, plain, speedUnit } from "../../format/units";
import { toShape, toWorld } from "../../geometry/mercator";
import { frame } from "../../map/camera";
import { placeKinds } from "../../map/markers";
import { takeTool, tool } from "../../state/focus";
import { classes, network } from "../../state/roads";
import { changeSettings, setPlace, setSettings, settings } from "../../state/settings";
import { mostPasses } from "../../state/work";

export function Passes() {
  const { passes, class_passes = {} } = settings.value;
  const byClass = new Map(Object.entries(class_passes));
  const setClass = (name: string, value: number) =>
    changeSettings((draft) => {
      draft.class_passes = { ...draft.class_passes, [name]: value };
      if (value === 0) delete draft.class_passes[name];
    });
  const limits = { min: 1, max: mostPasses, whole: true };
  return (
    <Fold title="Passes" icon={Repeat} note={byClass.size > 0 ? "By class" : count(passes, "pass", "passes")}>
      <NumberField
        label="Passes on each road"
        hint="An even number ends where it began."
        value={passes}
        {...limits}
        onChange={(value) => setSettings({ passes: value })}
      />
      <LongList items={classes.value} page={12}>
        {(name) => (
          <li key={name} class="setting">
            <NumberField
              label={className(name)}
              value={byClass.get(name)}
              placeholder={String(passes)}
              {...limits}
              onChange={(value) => setClass(name, value)}
            />
          </li>
        )}
      </LongList>
    </Fold>
  );
}

export function Steep() {
  const { steep_percent = 0, steep_way = "downhill" } = settings.value;
  return (
    <Fold
      title="Steep roads"
      icon={TriangleRight}
      note={steep_percent ? `Over ${number(steep_percent, 1)}% ${steep_way} only` : "Graded either way"}
    >
      <NumberField
        label="Grade one way above"
        hint="A segment's own card can overrule this."
        value={steep_percent}
        placeholder="Off"
        unit={plain("%")}
        min={0}
        max={100}
        onChange={(percent) => setSettings({ steep_percent: percent })}
      />
      {steep_percent > 0 && (
        <OneOfField
          label="Direction"
          value={steep_way}
          options={[
            ["downhill", "Downhill"],
            ["uphill", "Uphill"],
          ]}
          onChange={(way) => setSettings({ steep_way: way })}
        />
      )}
    </Fold>
  );
}

export function Turning() {
  const { turn_around_s } = settings.value;
  return (
    <Fold title="Turn-arounds" icon={RotateCcw} note={`${number(turn_around_s / 60, 1)} min each`}>
      <NumberField
        label="Time to turn around"
        hint="A grader turns only at junctions, dead ends, the ends of its work, and turnouts."
        value={turn_around_s}
        unit={minute}
        min={0}
        max={3600}
        onChange={(seconds) => setSettings({ turn_around_s: seconds })}
      />
      <Places
        actions={[
          ["turnout", "Mark a turnout"],
          ["no_turn", "Forbid turning"],
        ]}
      />
    </Fold>
  );
}

export const nightNames = { depot: "At the depot", field: "In the field", parking: "At parking places" };

export function Nights() {
  const { overnight, crew_drive_kmh } = settings.value;
  return (
    <Fold title="Nights" icon={Moon} note={nightNames[overnight]}>
      <OneOf
        look="list"
        label="Where the grader spends the night"
        value={overnight}
        options={[
          ["depot", "Back at the depot"],
          ["field", "Wherever the day ends"],
          ["parking", "Only at marked parking places"],
        ]}
        onChange={(choice) => setSettings({ overnight: choice })}
      />
      {overnight === "parking" && <Places actions={[["parking", "Mark a parking place"]]} />}
      {overnight !== "depot" && (
        <NumberField
          label="Crew drives out at"
          hint="Give a speed to count the crew's drive to the grader against the day."
          value={crew_drive_kmh}
          placeholder="Off"
          unit={speedUnit.value}
          min={1}
          max={150}
          onChange={(kmh) => setSettings({ crew_drive_kmh: kmh })}
        />
      )}
    </Fold>
  );
}

function placeTitle({ kind, name, at }: Place): string {
  const spot = network.value?.nearest(toWorld(at), 1e-5);
  const road = spot && network.value?.label(spot.segment);
  return name || (road ? `${placeKinds[kind].name} on ${road}` : placeKinds[kind].name);
}

/** Buttons that mark places on the map, and the places marked so far. */
function Places({ actions }: { actions: [Place["kind"], string][] }) {
  const places = settings.value.places?.filter((place) => actions.some(([kind]) => kind === place.kind)) ?? [];
  return (
    <>
      <div class="actions">
        {actions.map(([kind, label]) => (
          <Button
            key={kind}
            look="small"
            icon={placeKinds[kind].Icon}
            pressed={tool.value === kind}
            onClick={() => takeTool(tool.value === kind ? undefined : kind)}
          >
            {label}
          </Button>
        ))}
      </div>
      <LongList items={places} page={6}>
        {(place) => (
          <li key={String(place.at)}>
            <button type="button" class="item" onClick={() => frame([toShape([place.at])], 15)}>
              {placeTitle(place)}
            </button>
            <Button
              look="quiet small"
              icon={X}
              label={`Remove: ${placeTitle(place)}`}
              onClick={() => setPlace(place, false)}
            />
          </li>
        )}
      </LongList>
    </>
  );
}
