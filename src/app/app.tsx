import { lazy, type MouseEvent } from 'react';
import { Editor } from '../features/editor/editor.tsx';
import { UpdateNotice } from '../features/offline/service.tsx';
import { GeneratorColours, Presentation, PresentButton } from '../features/present/present-button.tsx';
import { LinkFault } from '../features/share/open-link.tsx';
import { refusedCopyStore, toastStore } from '../page/copy.ts';
import { DialogButton, EachOnDemand, OnDemand } from '../page/on-demand.tsx';
import { useStore } from '../page/state/store.ts';
import { ResultRegion } from './result-region.tsx';
import { StatusLine } from './status-line.tsx';
import './shell.css';

/** The fragment may hold the settings, so the link moves the focus and leaves the address alone. */
function focusResult(event: MouseEvent): void {
  event.preventDefault();
  document.querySelector<HTMLElement>('.result [role="tab"][aria-selected="true"]')?.focus();
}

function SkipLink() {
  return (
    <a className="skip-link" href="#" onClick={focusResult}>
      Skip to the series
    </a>
  );
}

const ExamplesDialog = lazy(() => import('../features/examples/examples-dialog.tsx'));
const ShareDialog = lazy(() => import('../features/share/share-dialog.tsx'));
const SavedDialog = lazy(() => import('../features/saved/saved-dialog.tsx'));
const HelpDialog = lazy(() => import('../features/help/help-dialog.tsx'));
const CopyDialog = lazy(() => import('../page/copy-dialog.tsx'));

function Toast() {
  const sentence = useStore(toastStore);
  return (
    <div className="toast" aria-live="polite">
      {sentence !== '' && <p>{sentence}</p>}
    </div>
  );
}

function RefusedCopy() {
  const text = useStore(refusedCopyStore);
  if (text === undefined) return null;
  return (
    <OnDemand>
      <CopyDialog text={text} onClose={() => refusedCopyStore.set(undefined)} />
    </OnDemand>
  );
}

export function App() {
  return (
    <div className="shell">
      <header className="masthead">
        <SkipLink />
        <h1>BCH Explorer</h1>
        <div className="row">
          <EachOnDemand>
            <DialogButton tone="quiet" dialog={ExamplesDialog}>
              Examples
            </DialogButton>
            <DialogButton tone="quiet" dialog={ShareDialog}>
              Share
            </DialogButton>
            <DialogButton tone="quiet" dialog={SavedDialog}>
              Saved
            </DialogButton>
            <PresentButton />
            <DialogButton tone="quiet" dialog={HelpDialog}>
              Help
            </DialogButton>
          </EachOnDemand>
        </div>
      </header>
      <main>
        <UpdateNotice />
        <LinkFault />
        <Editor />
        <ResultRegion />
        <StatusLine />
      </main>
      <EachOnDemand>
        <GeneratorColours />
        <Presentation />
        <RefusedCopy />
        <Toast />
      </EachOnDemand>
    </div>
  );
}
