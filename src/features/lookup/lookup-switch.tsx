import { lazy } from 'react';
import { Button } from '../../page/controls.tsx';
import { setSettings, useSetting } from '../../page/state/settings.ts';

const Lookup = lazy(() => import('./lookup.tsx'));

export function LookupButton() {
  const open = useSetting('coefficient_of') !== undefined;
  return (
    <Button tone="quiet" aria-expanded={open} onClick={() => setSettings({ coefficient_of: open ? undefined : '' })}>
      Coefficient of…
    </Button>
  );
}

export function LookupPanel() {
  const text = useSetting('coefficient_of');
  return text === undefined ? null : <Lookup text={text} />;
}
