import { wordNote } from '../formats/wording/notes.ts';
import { Button, Offers } from '../page/controls.tsx';
import { SHOWN_DIGITS, shownDigits } from '../page/state/display.ts';
import type { ViewProps } from '../page/state/job.ts';
import { setSettings, settingsStore } from '../page/state/settings.ts';
import { useStore } from '../page/state/store.ts';

const WORDS =
  'These are the coefficients of words, not of brackets. A word’s coefficient is in general not that of the ' +
  'bracket with the same letters, because many brackets contribute to each word.';

function Digits({ known }: { readonly known: number }) {
  const shown = Math.min(known, useStore(settingsStore, shownDigits));
  const next = shown < known ? Math.min(known, 2 * shown) : undefined;
  return (
    <li>
      Numbers are shown to {shown} digits.{' '}
      {known > SHOWN_DIGITS && (
        <Button tone="quiet" onClick={() => setSettings({ latex_digits: next })}>
          {next ? 'More digits' : 'Fewer digits'}
        </Button>
      )}
    </li>
  );
}

/** What the reader should know about the result. */
export default function ResultNotes({ result }: ViewProps) {
  // The page shows the roles of the symbols by themselves, and a family's relations under the formula.
  const own = result.notes
    .filter(({ kind }) => kind !== 'roles' && kind !== 'families')
    .map((note) => wordNote(note, 'page'));
  const notes = result.basis === 'words' && !result.isEvaluated ? [...own, { text: WORDS }] : own;

  return (
    notes.length > 0 && (
      <ul className="notes muted" aria-label="Notes">
        {!result.exact && <Digits known={result.significantDigits} />}
        {notes.map(({ text, offers }) => (
          <li key={text}>
            {text} <Offers offers={offers} />
          </li>
        ))}
      </ul>
    )
  );
}
