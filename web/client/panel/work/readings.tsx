import { Upload } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Fault, ReadingsReport } from "../../api/types";
import { Button, FileButton } from "../../components/button";
import { CRSDialog } from "../../components/crs-dialog";
import { SelectField } from "../../components/fields";
import { Fold, LongList, Notice } from "../../components/layout";
import { count, number } from "../../format/text";
import { restated } from "../../format/units";
import { toShape } from "../../geometry/mercator";
import { frame } from "../../map/camera";
import { strayReadings } from "../../state/focus";
import { type ReadingOptions, readings, uploadReadings } from "../../state/records";

function forget(): void {
  readings.value = undefined;
  strayReadings.value = [];
}

/** Takes a file of roughness readings, and reports how they matched. */
export function Readings() {
  const last = readings.value;
  const answer = (more: ReadingOptions) => last && uploadReadings(last.files, { ...last.options, ...more });
  return (
    <>
      <div class="actions">
        <FileButton name="readings" look="small" icon={Upload} onFiles={uploadReadings}>
          Upload readings
        </FileButton>
        <span class="hint">CSV, Excel, RoadLab or GIS</span>
      </div>
      {last?.fault && <Question fault={last.fault} answer={answer} />}
      {last?.report && <Report report={last.report} answer={answer} />}
    </>
  );
}

function Question({ fault, answer }: { fault: Fault; answer: (options: ReadingOptions) => void }) {
  const [askingCRS, setAskingCRS] = useState(false);
  return (
    <Notice kind={fault.choices || fault.code === "needs_crs" ? "warning" : "error"} onClose={forget}>
      <p>{restated(fault.message)}</p>
      <div class="actions">
        {fault.code === "needs_crs" && (
          <Button look="small primary" onClick={() => setAskingCRS(true)}>
            Choose a coordinate system
          </Button>
        )}
        {fault.choices?.map((choice) => (
          <Button
            key={choice}
            look="small"
            onClick={() => answer(fault.code === "needs_layer" ? { layer: choice } : { column: choice })}
          >
            {choice}
          </Button>
        ))}
      </div>
      {askingCRS && (
        <CRSDialog
          file={fault.file ?? "the file"}
          onChoose={(crs) => answer({ crs })}
          onClose={() => setAskingCRS(false)}
        />
      )}
    </Notice>
  );
}

function Report({ report, answer }: { report: ReadingsReport; answer: (options: ReadingOptions) => void }) {
  const { unmatched } = report;
  return (
    <>
      <Notice kind={report.segments > 0 ? "good" : "warning"} onClose={forget}>
        {number(report.matched)} of {count(report.readings, "reading")} gave a roughness to{" "}
        {count(report.segments, "segment")}. {restated(report.notes.join(" "))}
      </Notice>
      {report.columns.length > 1 && (
        <SelectField
          label="Column"
          value={report.column}
          options={report.columns.map((name) => [name, name] as const)}
          onChange={(column) => answer({ column })}
        />
      )}
      {unmatched.length > 0 && (
        <div class="folds">
          <Fold title="Not matched to a road" note={number(report.readings - report.matched)}>
            <LongList items={unmatched} page={6}>
              {({ row, reason, at }) => (
                <li key={row}>
                  <button type="button" class="item" disabled={!at} onClick={() => at && frame([toShape([at])], 15)}>
                    Row {row}: {restated(reason)}
                  </button>
                </li>
              )}
            </LongList>
          </Fold>
        </div>
      )}
    </>
  );
}
