import { lazy } from 'react';
import { Button } from '../../page/controls.tsx';
import { DialogButton } from '../../page/on-demand.tsx';
import { setSettings, useSetting } from '../../page/state/settings.ts';

const Composer = lazy(() => import('./composer.tsx'));
const SyntaxDialog = lazy(() => import('./syntax-dialog.tsx'));

export function ComposeButtons() {
  const open = useSetting('compose');
  return (
    <div className="row editor-buttons">
      <Button aria-expanded={open} onClick={() => setSettings({ compose: !open })}>
        Compose
      </Button>
      <DialogButton tone="quiet" dialog={SyntaxDialog}>
        Syntax
      </DialogButton>
    </div>
  );
}

export function ComposerPanel() {
  return useSetting('compose') && <Composer />;
}
