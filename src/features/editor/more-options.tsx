import { lazy, useEffect } from 'react';
import { Button } from '../../page/controls.tsx';
import { useFault } from '../../page/fields/problems.tsx';
import { createStore, useStore } from '../../page/state/store.ts';
import { isOptionFault } from './preview.tsx';

const OptionsPanel = lazy(() => import('./options-panel.tsx'));

const openStore = createStore(false);
const ID = 'options';

export function OptionsButton() {
  const open = useStore(openStore);
  return (
    <Button tone="quiet" aria-expanded={open} aria-controls={ID} onClick={() => openStore.set(!open)}>
      More<span className="on-wide"> options</span>
    </Button>
  );
}

/** The settings that stay folded away until they are wanted or at fault. */
export function Options() {
  const open = useStore(openStore);
  const isFaulty = isOptionFault(useFault());
  useEffect(() => {
    if (isFaulty) openStore.set(true);
  }, [isFaulty, open]);
  return (
    <div className="options" id={ID} hidden={!open}>
      {open && <OptionsPanel />}
    </div>
  );
}
