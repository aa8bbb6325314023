import { lazy } from 'react';
import { DialogButton } from '../../page/on-demand.tsx';

const HelpDialog = lazy(() => import('./help-dialog.tsx'));

export function HelpButton() {
  return (
    <DialogButton tone="quiet" dialog={HelpDialog}>
      Help
    </DialogButton>
  );
}
