import { useEffect, useRef } from 'react';
import { countOf } from '../../basics/english.ts';
import { Alert, Button, FileButton } from '../../page/controls.tsx';
import { download } from '../../page/copy.ts';
import { Dialog } from '../../page/dialog.tsx';
import type { DialogProps } from '../../page/on-demand.tsx';
import { replaceSettings, viewPairs } from '../../page/state/settings.ts';
import { useStore } from '../../page/state/store.ts';
import { clearMessage, deleteItem, importFile, renameItem, savedStore, saveView, undoDelete } from './actions.ts';
import { writeFile } from './file.ts';
import { describe, NameForm, SavedItem } from './saved-item.tsx';
import { pairsOfEntry, type Contents } from './storage.ts';
import './saved.css';

function StorageNotices({ items, unreadable, blocked, evictable }: Contents & { readonly evictable?: boolean }) {
  const downloadRecords = (): void =>
    download(new Blob([[...unreadable.values()].join('\n')], { type: 'text/plain' }), 'bch-unreadable.txt');
  return (
    <>
      {(blocked || items.some(({ stored }) => !stored)) && (
        <Alert>
          {blocked
            ? 'The browser blocks storage, so what you save lasts only as long as this tab. Export a file to keep it.'
            : 'The browser’s storage is full, so the marked entries last only as long as this tab. Export a file to keep them, or delete others.'}
        </Alert>
      )}
      {evictable && items.some(({ stored }) => stored) && (
        <p className="notice">
          The browser has not agreed to keep these entries for good: it may erase them when space runs low, or after a
          time without a visit. Export a file to be safe.
        </p>
      )}
      {unreadable.size > 0 && (
        <div className="notice">
          <div className="row">
            <p>
              {countOf(unreadable.size, 'stored record')} cannot be read: damaged, or from a newer version. Nothing was
              erased.
            </p>
            <Button onClick={downloadRecords}>Download as text</Button>
          </div>
        </div>
      )}
    </>
  );
}

const LONGEST_SUGGESTED_NAME = 60;

export default function SavedDialog({ onClose }: DialogProps) {
  const state = useStore(savedStore);
  const { items, message, deleted } = state;

  const report = useRef<HTMLDivElement>(null);
  useEffect(() => clearMessage, []);

  /** For actions that remove their own button: the focus goes to what they report, and Undo is one Tab away. */
  const act = (action: () => void): void => {
    action();
    report.current?.focus();
  };
  const exportAll = (): void =>
    download(new Blob([writeFile(items.map(({ entry }) => entry))], { type: 'application/json' }), 'bch-saved.json');
  const importPicked = async (file: File): Promise<void> => {
    if (await importFile(file)) onClose();
  };
  const suggested = describe(viewPairs()).formula.trim().slice(0, LONGEST_SUGGESTED_NAME) || 'Untitled';

  return (
    <Dialog title="Saved" onClose={onClose}>
      <NameForm label="Name" action="Save this view" fallback={suggested} onSubmit={saveView} />
      <StorageNotices {...state} />
      <div className="row saved-report" ref={report} tabIndex={-1} aria-live="polite">
        {message && (
          <p className={message.failed ? 'notice error' : 'muted'} role={message.failed ? 'alert' : undefined}>
            {message.text}
          </p>
        )}
        {deleted.length > 0 && <Button onClick={() => act(undoDelete)}>Undo delete</Button>}
        {!message && items.length === 0 && <p className="muted">Nothing is saved yet.</p>}
      </div>
      <ul className="saved-list" aria-label="Saved views">
        {items.map((item) => (
          <SavedItem
            key={item.key}
            item={item}
            onOpen={() => {
              replaceSettings(pairsOfEntry(item.entry));
              onClose();
            }}
            onRename={(name) => act(() => renameItem(item, name))}
            onDelete={() => act(() => deleteItem(item))}
          />
        ))}
      </ul>
      <div className="row">
        <Button disabled={items.length === 0} onClick={exportAll}>
          Export all
        </Button>
        <FileButton onFile={importPicked}>Import a file</FileButton>
      </div>
      <p className="muted">Entries stay in this browser. Import also opens a series that was exported as JSON.</p>
    </Dialog>
  );
}
