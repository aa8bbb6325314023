import { lazy } from 'react';
import { Checkbox } from '../../page/controls.tsx';
import { useResult } from '../../page/state/job.ts';
import { setSettings, useSettings } from '../../page/state/settings.ts';
import { defaultTab } from '../../settings/keys/view.ts';

const Inspector = lazy(() => import('./inspector.tsx'));

export function ColourSwitch() {
  const { colour } = useSettings();
  return (
    <Checkbox checked={colour} onChange={(on) => setSettings({ colour: on })}>
      Colour the generators
    </Checkbox>
  );
}

/** Under the formula, the invitation to choose a term; beside the formula or the table, the chosen one. */
export function InspectorDock() {
  const settings = useSettings();
  const result = useResult();
  const { row, present, view = defaultTab(settings) } = settings;
  if (!result) return null;
  const isOpen = row !== undefined && present === undefined && ['formula', 'table'].includes(view);
  return (
    <>
      {view === 'formula' && result.degrees.some(({ nonZero }) => nonZero > 0) && (
        <div className="row formula-hint">
          <p className="muted">Choose a term to look inside it.</p>
          <ColourSwitch />
        </div>
      )}
      {isOpen && <Inspector row={row} />}
    </>
  );
}
