import { useState } from 'react';
import { countOf } from '../../basics/english.ts';
import { Button } from '../../page/controls.tsx';
import { expressionOf } from '../../settings/keys/job.ts';
import { readSettings, type Pair } from '../../settings/settings.ts';
import { expandPreset } from '../../syntax/presets.ts';
import { lectureOn } from '../present/lecture.ts';
import { pairsOfEntry, type Item } from './storage.ts';

/** The formula of some settings, and the others in a line. */
export function describe(pairs: readonly Pair[]): { formula: string; details: string } {
  const { settings } = readSettings(pairs);
  const lecture = lectureOn(settings)?.lecture;
  if (lecture) return { formula: '', details: `a lecture of ${countOf(lecture.slides.length, 'slide')}` };
  const others = pairs.filter(([key]) => key !== 'expression' && key !== 'N').map((pair) => pair.join('='));
  return {
    formula: expandPreset(expressionOf(settings)),
    details: [`degree ${settings.N}`, ...others].join(' · '),
  };
}

interface FormProps {
  readonly label: string;
  readonly action: string;
  readonly initial?: string;
  /** The name if none is typed. */
  readonly fallback: string;
  readonly onSubmit: (name: string) => void;
}

export function NameForm({ label, action, initial = '', fallback, onSubmit }: FormProps) {
  const [name, setName] = useState(initial);
  return (
    <form
      className="row name-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(name.trim() || fallback);
        setName('');
      }}
    >
      <label className="field">
        <span className="caption">{label}</span>
        <input
          className="input"
          autoFocus
          autoComplete="off"
          placeholder={fallback}
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <Button type="submit" tone="primary">
        {action}
      </Button>
    </form>
  );
}

interface Props {
  readonly item: Item;
  readonly onOpen: () => void;
  readonly onRename: (name: string) => void;
  readonly onDelete: () => void;
}

export function SavedItem({ item: { entry, stored }, onOpen, onRename, onDelete }: Props) {
  const [renaming, setRenaming] = useState(false);
  if (renaming) {
    const rename = (name: string): void => {
      setRenaming(false);
      onRename(name);
    };
    return (
      <li>
        <NameForm label="New name" action="Rename" initial={entry.name} fallback={entry.name} onSubmit={rename} />
      </li>
    );
  }
  const { formula, details } = describe(pairsOfEntry(entry));
  return (
    <li>
      <button type="button" className="saved-open" onClick={onOpen}>
        <span className="saved-name">
          {entry.name} {!stored && <em className="muted">in this tab only</em>}
        </span>
        <code>{formula}</code>
        <span className="muted">{details}</span>
      </button>
      <Button tone="quiet" aria-label={`Rename ${entry.name}`} onClick={() => setRenaming(true)}>
        Rename
      </Button>
      <Button tone="quiet" aria-label={`Delete ${entry.name}`} onClick={onDelete}>
        Delete
      </Button>
    </li>
  );
}
