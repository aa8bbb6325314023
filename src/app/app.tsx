import { lazy, type MouseEvent } from 'react';
import { Editor } from '../features/editor/editor.tsx';
import { ExamplesButton } from '../features/examples/examples-button.tsx';
import { HelpButton } from '../features/help/help-button.tsx';
import { UpdateNotice } from '../features/offline/service.tsx';
import { GeneratorColours, Presentation, PresentButton } from '../features/present/present-button.tsx';
import { SavedButton } from '../features/saved/saved-button.tsx';
import { LinkFault } from '../features/share/open-link.tsx';
import { ShareButton } from '../features/share/share-button.tsx';
import { refusedCopyStore, toastStore } from '../page/copy.ts';
import { EachOnDemand, OnDemand } from '../page/on-demand.tsx';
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

const CopyDialog = lazy(() => import('../page/copy-dialog.tsx'));

function Toast() {
  const sentence = useStore(toastStore, (value) => value);
  return (
    <div className="toast" aria-live="polite">
      {sentence !== '' && <p>{sentence}</p>}
    </div>
  );
}

function RefusedCopy() {
  const text = useStore(refusedCopyStore, (value) => value);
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
            <ExamplesButton />
            <ShareButton />
            <SavedButton />
            <PresentButton />
            <HelpButton />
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
