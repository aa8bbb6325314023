import { Button } from '../../page/controls.tsx';
import { copy } from '../../page/copy.ts';
import { isPacked } from '../../page/state/address-text.ts';
import { onAddressChange } from '../../page/state/address.ts';
import { adoptSettings } from '../../page/state/settings.ts';
import { createStore, useStore } from '../../page/state/store.ts';
import { diagnose } from '../../threads/protocol.ts';

/** A link that could not be opened, and why. */
const linkFaultStore = createStore<{ readonly link: string; readonly message: string } | undefined>(undefined);

async function openPackedLink(): Promise<void> {
  const { hash, href } = location;
  linkFaultStore.set(undefined);
  if (!isPacked(hash)) return;
  try {
    const { unpack } = await import('./packed-link.ts');
    if (location.href === href) adoptSettings(unpack(hash));
  } catch (error) {
    linkFaultStore.set({ link: href, message: diagnose(error).message });
  }
}

/** Resolves when the settings are those of the address, so that no other formula shows first. */
export function followPackedLinks(): Promise<void> {
  onAddressChange(() => void openPackedLink());
  return openPackedLink();
}

export function LinkFault() {
  const fault = useStore(linkFaultStore);
  if (!fault) return null;
  return (
    <div className="notice error" role="alert">
      <div className="row">
        <p>{fault.message} What you see below is not its content.</p>
        <Button onClick={() => void copy('Link', fault.link)}>Copy that link</Button>
        <Button onClick={() => linkFaultStore.set(undefined)}>Dismiss</Button>
      </div>
    </div>
  );
}

const OWN_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/;

export const reachOfLinks = (): string =>
  OWN_COMPUTER.test(location.hostname)
    ? 'It points to this computer, so it opens for others only while they run bch-explorer on the same port.'
    : '';
