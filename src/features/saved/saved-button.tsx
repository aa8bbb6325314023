import { lazy } from 'react';
import { DialogButton } from '../../page/on-demand.tsx';

const SavedDialog = lazy(() => import('./saved-dialog.tsx'));

export function SavedButton() {
  return (
    <DialogButton tone="quiet" dialog={SavedDialog}>
      Saved
    </DialogButton>
  );
}
