import { lazy } from 'react';
import { DialogButton } from '../../page/on-demand.tsx';

const ExamplesDialog = lazy(() => import('./examples-dialog.tsx'));

export function ExamplesButton() {
  return (
    <DialogButton tone="quiet" dialog={ExamplesDialog}>
      Examples
    </DialogButton>
  );
}
