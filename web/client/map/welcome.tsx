import { FileUp, FolderOpen } from "lucide-preact";
import { FileButton } from "../components/button";
import { Empty } from "../components/layout";
import { FileProgress } from "../panel/status";
import { addFiles } from "../state/imports";
import { importing } from "../state/jobs";
import { uploading } from "../state/uploads";

/** Stands in for the map until there are roads. */
export function Welcome() {
  if (uploading.value || importing.value) {
    return (
      <div class="welcome">
        <Empty icon={FileUp} title="Reading your files">
          <FileProgress />
        </Empty>
      </div>
    );
  }
  return (
    <div class="welcome">
      <Empty icon={FileUp} title="Drop your road and elevation files here">
        <p>Bring them as they are. Gaps and duplicates are repaired, and you see every repair.</p>
        <FileButton name="first-files" look="primary" icon={FolderOpen} onFiles={addFiles}>
          Choose files
        </FileButton>
        <dl class="pairs">
          <div>
            <dt>Roads</dt>
            <dd>Shapefile (zipped, or all its parts), GeoPackage, GeoJSON, KML, GPX or OpenStreetMap</dd>
          </div>
          <div>
            <dt>Elevation</dt>
            <dd>GeoTIFF, ASCII grid or SRTM .hgt. Without it, roads are taken as level.</dd>
          </div>
        </dl>
      </Empty>
    </div>
  );
}
