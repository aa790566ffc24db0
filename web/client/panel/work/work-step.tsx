import { CheckCheck } from "lucide-preact";
import { FileButton } from "../../components/button";
import { Check } from "../../components/choices";
import { Fold, Section } from "../../components/layout";
import { matchTrack, track } from "../../state/records";
import { network } from "../../state/roads";
import { offerPaved } from "../../state/work";
import { ByAttribute } from "./by-attribute";
import { ByList } from "./by-list";
import { ByName } from "./by-name";
import { ByRoughness } from "./by-roughness";
import { ByAge, Everything } from "./simple-rules";
import { TrackProposal } from "./track";
import { WorkList } from "./work-list";

export function WorkStep() {
  const roads = network.value;
  if (!roads) return null;
  const offer = (wanted: boolean) => {
    offerPaved.value = wanted;
  };
  return (
    <>
      {track.value && <TrackProposal match={track.value} />}
      <Section title="Choose the roads to grade">
        <p class="hint">Click them on the map, or let a rule find them.</p>
        <ByName roads={roads} />
        <div class="folds">
          <ByRoughness roads={roads} />
          <ByAttribute />
          <ByList />
          <ByAge />
          <Everything />
        </div>
        {roads.columns.paved.includes(1) && (
          <Check checked={offerPaved.value} onChange={offer}>
            Offer paved roads too
          </Check>
        )}
      </Section>
      <WorkList roads={roads} />
      <div class="folds">
        <Fold title="Record work done" icon={CheckCheck}>
          <p class="hint">Upload the track that the cab's GPS recorded. Or open a day under Plan and tick it off.</p>
          <FileButton name="track" accept=".gpx,.kml,.kmz,.zip" onFiles={matchTrack}>
            Upload a recorded GPX
          </FileButton>
        </Fold>
      </div>
    </>
  );
}
