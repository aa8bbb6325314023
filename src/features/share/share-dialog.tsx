import { useState } from 'react';
import { Button, Checkbox } from '../../page/controls.tsx';
import { copy } from '../../page/copy.ts';
import { Dialog } from '../../page/dialog.tsx';
import { CommandLine, useFault } from '../../page/fields/problems.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { plainLink } from '../../page/state/address-text.ts';
import { wholeLink } from '../../page/state/address.ts';
import { viewPairs } from '../../page/state/settings.ts';
import { reachOfLinks } from './open-link.tsx';
import { shortLink } from './packed-link.ts';
import './share.css';

export default function ShareDialog({ onClose }: DialogProps) {
  const [readable, setReadable] = useState(false);
  const fault = useFault();
  const pairs = viewPairs();
  const [plain, short] = [plainLink(pairs), shortLink(pairs)];
  const link = wholeLink(readable ? plain : short);
  return (
    <Dialog title="Share" onClose={onClose}>
      {fault && fault.kind !== 'too-large' && fault.kind !== 'fault' && (
        <p className="notice">
          The input has an error. The link and the command hold it as typed, not the result on screen.
        </p>
      )}
      <section className="dialog-section share">
        <h3>A link to this view</h3>
        <div className="row">
          <input className="input" aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
          <Button tone="primary" autoFocus onClick={() => void copy('Link', link)}>
            Copy link
          </Button>
        </div>
        {short !== plain && (
          <Checkbox checked={readable} onChange={setReadable}>
            Spell out the settings (a longer link)
          </Checkbox>
        )}
        <p className="muted">The link itself holds all settings; nothing is uploaded. {reachOfLinks()}</p>
      </section>
      <section className="dialog-section share">
        <h3>The same job in a terminal</h3>
        <CommandLine>{null}</CommandLine>
      </section>
    </Dialog>
  );
}
