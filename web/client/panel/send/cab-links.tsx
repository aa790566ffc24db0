import { Copy, ExternalLink, Link2, Unlink } from "lucide-preact";
import { useState } from "preact/hooks";
import { api, ask } from "../../api/client";
import type { Link } from "../../api/types";
import { Button } from "../../components/button";
import { useAnswer } from "../../components/hooks";
import { Fold, LongList, Notice } from "../../components/layout";
import { Dialog } from "../../components/overlays";
import { number } from "../../format/text";
import { inProject, planID, projectURL } from "../../state/address";
import { complain, tell } from "../../state/notices";
import { plans } from "../../state/plans";
import { project, refresh, server } from "../../state/project";

async function revoke({ id, day }: Link): Promise<void> {
  try {
    await ask(api.DELETE("/api/projects/{project}/links/{link}", { params: inProject({ link: id }) }));
    tell(`The link for day ${day} no longer opens. Nor does its code on any printed map.`);
    await refresh();
  } catch (error) {
    complain(error);
  }
}

/** Says what phones can do with this server's address. */
function AddressNote() {
  const { reachable, https, url } = server.value ?? {};
  if (reachable && https) return <p class="hint">Once opened, the page keeps working with no signal.</p>;
  return (
    <Notice kind="info">
      {!reachable && (
        <p>
          A phone cannot reach <strong>{url}</strong>, so there is no QR code here or on the printed maps. Whoever runs
          graderoute can give it an address on your network.
        </p>
      )}
      <p>A phone shows its position, and works with no signal, only when the address uses HTTPS.</p>
    </Notice>
  );
}

export function CabDialog({ day, onClose }: { day: number; onClose: () => void }) {
  const [copied, setCopied] = useState(false);
  const { data: link, problem } = useAnswer(async () => {
    const made = await ask(
      api.POST("/api/projects/{project}/links", { params: inProject(), body: { plan: planID.value, day } }),
    );
    void refresh();
    return made;
  }, [day]);
  return (
    <Dialog title={`Day ${day} on a phone`} onClose={onClose}>
      <p>The link opens this day's map and cues, and nothing else. Anyone who has it can read them.</p>
      {problem && <Notice kind="error">{problem}</Notice>}
      {link && server.value?.reachable && (
        <img class="qr" src={`${projectURL}/links/${link.id}/qr`} alt={`QR code of the link for day ${day}`} />
      )}
      <AddressNote />
      {link && (
        <>
          <input
            class="input"
            type="text"
            aria-label="Link"
            readOnly
            value={link.url}
            onFocus={(event) => event.currentTarget.select()}
          />
          <div class="row">
            {navigator.clipboard && (
              <Button
                icon={Copy}
                onClick={() => navigator.clipboard.writeText(link.url).then(() => setCopied(true), complain)}
              >
                {copied ? "Copied" : "Copy"}
              </Button>
            )}
            <a class="button" href={link.url} target="_blank" rel="noreferrer">
              <ExternalLink size={16} />
              Open
            </a>
            <span class="grow" />
            <Button look="danger" icon={Unlink} onClick={() => revoke(link).then(onClose)}>
              Revoke
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

/** Every link that is in force, of any plan. */
export function CabLinks({ onShow }: { onShow: (day: number) => void }) {
  const { data: links = [] } = useAnswer(
    () => ask(api.GET("/api/projects/{project}/links", { params: inProject() })),
    [project.value?.revisions.plans],
  );
  if (links.length === 0) return null;
  return (
    <div class="folds">
      <Fold title="Phone links in force" icon={Link2} note={number(links.length)}>
        <LongList items={links}>
          {(link) => (
            <li key={link.id}>
              <button type="button" class="item" disabled={link.plan !== planID.value} onClick={() => onShow(link.day)}>
                Day {link.day} of {plans.value?.find(({ id }) => id === link.plan)?.name}
              </button>
              <Button look="small danger" onClick={() => revoke(link)}>
                Revoke
              </Button>
            </li>
          )}
        </LongList>
      </Fold>
    </div>
  );
}
