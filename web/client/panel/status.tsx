import { Button } from "../components/button";
import { Notice, Progress } from "../components/layout";
import { capitalized } from "../format/text";
import { dismissJob, importing, interrupted, stopJob } from "../state/jobs";
import { project, readFailure } from "../state/project";
import { flush, saveFailure } from "../state/saving";
import { uploading } from "../state/uploads";

/** The progress of an upload, then of its import. */
export function FileProgress() {
  const upload = uploading.value;
  const job = importing.value;
  if (job && !upload) {
    return (
      <Progress
        title={job.title}
        detail={capitalized(job.stage)}
        fraction={job.fraction}
        onCancel={() => stopJob(job)}
      />
    );
  }
  return upload ? <Progress title={upload.title} fraction={upload.fraction} onCancel={upload.cancel} /> : null;
}

function Trouble() {
  const failure = saveFailure.value ?? readFailure.value;
  if (!failure) return null;
  return (
    <Notice kind="error">
      <p>
        {saveFailure.value && <strong>Your last changes are not saved. </strong>}
        {failure.message} {saveFailure.value && "Keep this page open: they are sent again every few seconds."}
      </p>
      <div class="actions">
        {saveFailure.value && (
          <Button look="small" onClick={flush}>
            Try now
          </Button>
        )}
        {failure.status === 401 && (
          <a class="button small" href="/login" target="_blank" rel="noreferrer">
            Log in again
          </a>
        )}
      </div>
    </Notice>
  );
}

/** What is under way or has gone wrong, whichever step is open. */
export function Status() {
  return (
    <div class="panel-status">
      <Trouble />
      {interrupted.value.map((lost) => (
        <Notice key={lost.id} kind="warning" onClose={() => dismissJob(lost)}>
          <strong>Interrupted: {lost.title}.</strong> The server stopped before it ended, so nothing was changed. Please
          do it again.
        </Notice>
      ))}
      {project.value?.network && <FileProgress />}
    </div>
  );
}
