import { Check, Plus } from "lucide-preact";
import { api, ask } from "../api/client";
import type { SegmentDetails } from "../api/types";
import { LineChart } from "../charts/line-chart";
import { Button } from "../components/button";
import { useAnswer } from "../components/hooks";
import { Fold, Notice, Stats } from "../components/layout";
import { className, number } from "../format/text";
import { date, shortDuration } from "../format/time";
import { distance, longUnit, shortUnit } from "../format/units";
import type { Network } from "../network/network";
import { inProject } from "../state/address";
import { project } from "../state/project";
import { cutOff, marks, roughnessOf } from "../state/roads";
import { gradedM, isChosen, toggle } from "../state/work";
import { Card } from "./card";
import { headings, SegmentRules } from "./segment-rules";

export function SegmentCard({ roads, id }: { roads: Network; id: number }) {
  const { data, problem } = useAnswer(
    () => ask(api.GET("/api/projects/{project}/segments/{segment}", { params: inProject({ segment: id }) })),
    [id, roads.version, project.value?.settings.graders[0]],
  );
  const details = data?.id === id ? data : undefined;
  const roadClass = roads.columns.class[id];
  const about = [distance(roads.columns.length_m[id]), roadClass && className(roadClass), details?.surface];
  const chosen = isChosen(id);
  const doneM = gradedM(id);
  return (
    <Card about={roads.shape(id)} title={roads.title(id)} note={about.filter(Boolean).join(" · ")}>
      <Button
        look={chosen ? "chosen" : "primary"}
        icon={chosen ? Check : Plus}
        pressed={chosen}
        onClick={() => toggle(id, true)}
      >
        {chosen ? "On the work list" : "Add to the work list"}
      </Button>
      {doneM > 0 && <Notice kind="good">{distance(doneM)} of it is graded already.</Notice>}
      {cutOff.value.has(id) && <Notice kind="warning">No grader can get here from its depot and back.</Notice>}
      {problem && <Notice kind="error">{problem}</Notice>}
      {details && <Facts details={details} ways={headings(roads.shape(id))} />}
      {details && (
        <div class="folds">
          <SegmentRules roads={roads} details={details} />
          <Attributes details={details} />
        </div>
      )}
    </Card>
  );
}

function Facts({ details, ways }: { details: SegmentDetails; ways: [string, string] }) {
  const { id, heights_m, length_m, slope_percent } = details;
  const mark = marks.value.get(id);
  const roughness = roughnessOf(id);
  const slope = (percent: number) =>
    Math.abs(percent) < 0.5 ? "Level" : `${number(Math.abs(percent))}% ${percent > 0 ? "up" : "down"}`;
  return (
    <>
      {heights_m.length > 1 ? (
        <LineChart
          label={`Elevation profile, going ${ways[0]}`}
          points={heights_m.map((metres, i) => [
            (length_m * i) / (heights_m.length - 1) / longUnit.value.size,
            metres / shortUnit.value.size,
          ])}
          xUnit={` ${longUnit.value.symbol}`}
          yUnit={shortUnit.value.symbol}
          leastSpan={15 / shortUnit.value.size}
        />
      ) : (
        <p class="hint">There is no elevation data here, so the segment is taken as level.</p>
      )}
      <table class="table">
        <thead>
          <tr>
            <th>Going</th>
            <th>Steepest</th>
            <th>One pass</th>
            <th>Blade up</th>
          </tr>
        </thead>
        <tbody>
          {ways.map((way, i) => (
            <tr key={way}>
              <th scope="row">{way}</th>
              <td>{slope(i === 0 ? slope_percent : -slope_percent)}</td>
              <td>{shortDuration(mark?.pass_s?.[i] || details.pass_s[i])}</td>
              <td>{shortDuration(details.travel_s)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {(roughness !== undefined || mark?.last_graded) && (
        <Stats
          items={[
            ["Roughness", roughness === undefined ? "No reading" : number(roughness, 1)],
            ["Last graded", mark?.last_graded ? date(mark.last_graded) : "No record"],
          ]}
        />
      )}
    </>
  );
}

function Attributes({ details }: { details: SegmentDetails }) {
  return (
    <Fold title="Attributes" note={details.file || "Drawn on the map"}>
      <dl class="pairs">
        {Object.entries(details.attributes).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Fold>
  );
}
