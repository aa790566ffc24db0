import { History, Route } from "lucide-preact";
import { useState } from "preact/hooks";
import { NumberField } from "../../components/fields";
import { Fold } from "../../components/layout";
import { today } from "../../format/time";
import { plain } from "../../format/units";
import { offerPaved } from "../../state/work";
import { RuleResult } from "./rule-result";

export function ByAge() {
  const [days, setDays] = useState(60);
  return (
    <Fold title="By when last graded" icon={History}>
      <NumberField
        label="Not graded for"
        hint="Roads with no record count too."
        value={days}
        unit={plain("days")}
        min={1}
        max={3650}
        whole
        onChange={setDays}
      />
      <RuleResult rule={{ kind: "not_graded", days, today: today() }} />
    </Fold>
  );
}

export function Everything() {
  return (
    <Fold title={offerPaved.value ? "Every road" : "Every unpaved road"} icon={Route}>
      <RuleResult rule={{ kind: "all" }} />
    </Fold>
  );
}
