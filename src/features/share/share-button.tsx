import { lazy } from 'react';
import { DialogButton } from '../../page/on-demand.tsx';

const ShareDialog = lazy(() => import('./share-dialog.tsx'));

export function ShareButton() {
  return (
    <DialogButton tone="quiet" dialog={ShareDialog}>
      Share
    </DialogButton>
  );
}
