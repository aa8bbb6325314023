import { lazy, useId, useState } from 'react';
import { Button } from '../../page/controls.tsx';
import { useFault } from '../../page/fields/problems.tsx';
import { OnDemand } from '../../page/on-demand.tsx';
import { useJob } from '../../page/state/job.ts';
import { useSetting } from '../../page/state/settings.ts';
import { isOptionFault } from './preview.tsx';

const OptionsPanel = lazy(() => import('./options-panel.tsx'));
const ToleranceField = lazy(() => import('./tolerance-field.tsx'));

/** The settings that stay folded away until they are wanted or at fault. A tolerance in force is never hidden. */
export function MoreOptions() {
  const id = useId();
  const [open, setOpen] = useState(false);
  const fault = useFault();
  if (!open && isOptionFault(fault) && fault?.key !== 'tolerance') setOpen(true);
  const inexact = useJob((job) => job.reading?.exact === false);
  const given = useSetting('tolerance') !== '';
  return (
    <>
      <Button tone="quiet" aria-expanded={open} aria-controls={id} onClick={() => setOpen(!open)}>
        More options
      </Button>
      <div className="options" id={id} hidden={!open}>
        <OnDemand>{open && <OptionsPanel />}</OnDemand>
      </div>
      <OnDemand>{(open || inexact || given) && <ToleranceField />}</OnDemand>
    </>
  );
}
