import { Columns3, Magnet } from "lucide-preact";
import { Check } from "../../components/choices";
import { NumberField, SelectField } from "../../components/fields";
import { Fold } from "../../components/layout";
import { height, shortUnit } from "../../format/units";
import { setImportOptions } from "../../state/imports";
import { project } from "../../state/project";
import { fields } from "../../state/roads";

const roles = [
  ["name", "Name"],
  ["number", "Number"],
  ["class", "Class"],
  ["surface", "Surface"],
  ["one_way", "One-way"],
  ["passes", "Passes"],
  ["roughness", "Roughness"],
  ["bridge", "Bridge or tunnel"],
];

/** Shows which attribute fills each role, with sample values, and lets the user choose another. */
export function Fields() {
  const { fields: all = [], mapping = {} } = fields.value ?? {};
  const found = roles.filter(([role]) => mapping[role]?.length > 0).length;
  const choose = (role: string, field: string) =>
    setImportOptions({ mapping: { ...project.value?.options.mapping, [role]: field ? [field] : [] } });
  return (
    <Fold title="Fields" icon={Columns3} note={`${found} of ${roles.length} found`}>
      {roles.map(([role, label]) => {
        const [first = "", ...others] = mapping[role] ?? [];
        const samples = all.find(({ name }) => name === first)?.samples.slice(0, 4) ?? [];
        return (
          <SelectField
            key={role}
            label={label}
            value={first}
            options={[["", "None"], ...all.map(({ name }) => [name, name] as const)]}
            hint={
              first && (
                <span class="samples clip">
                  {samples.join(" · ") + (others.length > 0 ? ` (or else ${others.join(", ")})` : "")}
                </span>
              )
            }
            onChange={(field) => choose(role, field)}
          />
        );
      })}
    </Fold>
  );
}

export function Joining() {
  const options = project.value?.options;
  if (!options) return null;
  return (
    <Fold title="Joining" icon={Magnet} note={`Ends within ${height(Math.max(0, options.snap_m))}`}>
      <NumberField
        label="Join ends within"
        value={Math.max(0, options.snap_m)}
        unit={shortUnit.value}
        min={0}
        max={100}
        onChange={(metres) => setImportOptions({ snap_m: metres || -1 })}
      />
      <Check checked={options.join_crossings} onChange={(join_crossings) => setImportOptions({ join_crossings })}>
        Join roads wherever they cross, except at bridges and tunnels
      </Check>
    </Fold>
  );
}
