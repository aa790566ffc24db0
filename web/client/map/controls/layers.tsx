import { Layers } from "lucide-preact";
import { Check, OneOf } from "../../components/choices";
import { TextField } from "../../components/fields";
import { Popover } from "../../components/overlays";
import { project } from "../../state/project";
import { preferences, setPreferences } from "../../state/settings";
import { isTileURL, outsideMap } from "../outside-map";

function source(): string {
  if (outsideMap.value) return "Your browser fetches this map from the internet.";
  return project.value?.network?.terrain
    ? "Nothing is fetched from the internet."
    : "Hillshade and contours need an elevation file.";
}

export function LayersButton() {
  const { base_layer, contours, tile_url, tile_attribution } = preferences.value;
  return (
    <Popover label="Background map" icon={Layers}>
      <h2>Background map</h2>
      <OneOf
        look="list"
        label="Background"
        value={base_layer}
        options={[
          ["hillshade", "Hillshade from your elevation files"],
          ["osm", "OpenStreetMap"],
          ["usgs", "USGS topo (United States)"],
          ["custom", "Your own tile address"],
          ["none", "None"],
        ]}
        onChange={(layer) => setPreferences({ base_layer: layer })}
      />
      {base_layer === "custom" && (
        <>
          <TextField
            stacked
            label="Tile address"
            placeholder="https://…/{z}/{x}/{y}.png"
            value={tile_url}
            onChange={(url) =>
              url && !isTileURL(url)
                ? "The address needs https://, and {z}, {x} and {y}."
                : setPreferences({ tile_url: url })
            }
          />
          <TextField
            stacked
            label="Credit"
            value={tile_attribution}
            onChange={(text) => setPreferences({ tile_attribution: text })}
          />
        </>
      )}
      <hr />
      <Check checked={contours} onChange={(shown) => setPreferences({ contours: shown })}>
        Contours
      </Check>
      <p class="hint">{source()}</p>
    </Popover>
  );
}

export function Attribution() {
  const shown = outsideMap.value;
  if (!shown?.credit) return null;
  return (
    <p class="attribution">
      {shown.creditURL ? (
        <a href={shown.creditURL} target="_blank" rel="noreferrer">
          {shown.credit}
        </a>
      ) : (
        shown.credit
      )}
    </p>
  );
}
