import { lazy } from 'react';
import { wordNote } from '../formats/wording/notes.ts';
import { Offers } from '../page/controls.tsx';
import { useResult } from '../page/state/job.ts';

const VerdictPanel = lazy(() => import('../features/verdict/verdict.tsx'));

const WORDS =
  'These are the coefficients of words, not of brackets. A word’s coefficient is in general not that of the ' +
  'bracket with the same letters, because many brackets contribute to each word.';

/** The verdict on an equation, and what the reader should know about the result. */
export function ResultNotes() {
  const result = useResult();
  if (!result) return null;
  // The page shows the roles of the symbols beside the expression.
  const own = result.notes.filter(({ kind }) => kind !== 'roles').map((note) => wordNote(note, 'page'));
  const notes = result.basis === 'words' ? [...own, { text: WORDS }] : own;
  return (
    <>
      {result.verdict && <VerdictPanel result={result} verdict={result.verdict} />}
      {notes.length > 0 && (
        <ul className="notes muted" aria-label="Notes">
          {notes.map(({ text, offers }) => (
            <li key={text}>
              {text} <Offers offers={offers} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
