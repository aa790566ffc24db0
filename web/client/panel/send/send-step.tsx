import { Download, Printer, QrCode, Send } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Plan, PlanSummary } from "../../api/types";
import { Button, DownloadButton } from "../../components/button";
import { OneOfField } from "../../components/choices";
import { SelectField, TextField } from "../../components/fields";
import { Empty, LongList, Section } from "../../components/layout";
import { duration } from "../../format/time";
import { planID, projectURL } from "../../state/address";
import { plan, plans, summary } from "../../state/plans";
import { project, renameProject } from "../../state/project";
import { preferences, setPreferences, settings } from "../../state/settings";
import { DayBadge, whenAndWho } from "../plan/day-list";
import { Outdated } from "../plan/result";
import { CabDialog, CabLinks } from "./cab-links";

function paperSize() {
  const { paper } = preferences.value;
  if (paper !== "auto") return paper;
  return settings.value.units === "us" ? "letter" : "a4";
}

/** The address of the shown plan as a file, or of one of its days. */
export function downloadURL(format: string, day?: number): string {
  const { gpx } = preferences.value;
  return `${projectURL}/plans/${planID.value}/download?format=${format}&gpx=${gpx}&paper=${paperSize()}${day ? `&day=${day}` : ""}`;
}

const officeFormats = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["kml", "KML"],
  ["geojson", "GeoJSON"],
];

export function SendStep() {
  if (plans.value?.length === 0) {
    return (
      <Empty icon={Send} title="Nothing to send yet">
        <p>Plan the routes first. Then print a map for each day, and load the routes in the cab.</p>
      </Empty>
    );
  }
  return plan.value && summary.value ? <Downloads plan={plan.value} summary={summary.value} /> : null;
}

function Downloads({ plan, summary }: { plan: Plan; summary: PlanSummary }) {
  const [cabDay, setCabDay] = useState(0);
  const { gpx } = preferences.value;
  return (
    <>
      <Outdated summary={summary} />
      <Section title="For the printer" aside={<span class="note clip">{summary.name}</span>}>
        <TextField
          label="Title"
          value={project.value?.name ?? ""}
          onChange={(name) => (name ? renameProject(name) : "The project needs a name.")}
        />
        <OneOfField
          label="Paper"
          value={paperSize()}
          options={[
            ["letter", "Letter"],
            ["a4", "A4"],
            ["tabloid", "Tabloid"],
          ]}
          onChange={(size) => setPreferences({ paper: size })}
        />
        <DownloadButton look="primary wide" icon={Printer} url={downloadURL("pdf")}>
          Maps and cue sheets (PDF)
        </DownloadButton>
      </Section>
      <Section title="For the GPS">
        <SelectField
          label="Device"
          value={gpx}
          options={[
            ["standard", "Garmin or OsmAnd"],
            ["garmin-500", "Older Garmin (500 points)"],
            ["plain", "Any other (plain GPX)"],
          ]}
          onChange={(profile) => setPreferences({ gpx: profile })}
        />
        <DownloadButton look="wide" icon={Download} url={downloadURL("gpx")}>
          Every day's GPX (zip)
        </DownloadButton>
      </Section>
      <Section title="One day at a time">
        <LongList items={plan.days} page={10}>
          {(day) => (
            <li key={day.number} class="send-day">
              <DayBadge day={day} />
              <span class="grow">
                <strong>Day {day.number}</strong>
                <small class="clip">{whenAndWho(day, plan).join(" · ") || duration(day.total_s)}</small>
              </span>
              <DownloadButton look="small" label={`PDF of day ${day.number}`} url={downloadURL("pdf", day.number)}>
                PDF
              </DownloadButton>
              <DownloadButton look="small" label={`GPX of day ${day.number}`} url={downloadURL("gpx", day.number)}>
                GPX
              </DownloadButton>
              <Button
                look="small"
                icon={QrCode}
                label={`Phone link for day ${day.number}`}
                onClick={() => setCabDay(day.number)}
              >
                Phone
              </Button>
            </li>
          )}
        </LongList>
        <CabLinks onShow={setCabDay} />
      </Section>
      <Section title="For the office">
        <div class="actions fill">
          {officeFormats.map(([format, name]) => (
            <DownloadButton key={format} url={downloadURL(format)}>
              {name}
            </DownloadButton>
          ))}
        </div>
      </Section>
      {cabDay > 0 && <CabDialog day={cabDay} onClose={() => setCabDay(0)} />}
    </>
  );
}
