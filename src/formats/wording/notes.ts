import { listText } from '../../messages/english.ts';
import { magnitudeText } from '../../notation/magnitude.ts';
import type { Note } from '../../questions/notes.ts';
import { settingName } from '../../settings/labels.ts';
import { wordReaderNote } from './reader-notes.ts';
import type { Front, Sentence } from './sentence.ts';

const MOST_LISTED = 6;

const FACTORED = {
  exponential: 'The exponential',
  product: 'The product',
  exponent: 'The exponential of the expression',
};

const asRole = (names: readonly string[], role: string): string =>
  `${listText(names)} as ${names.length === 1 ? `a ${role}` : `${role}s`}`;

function textOf(note: Exclude<Note, { kind: 'reader' }>, front: Front): string {
  const named = (key: Parameters<typeof settingName>[0]): string => settingName(key, front);
  const onCommand = (advice: string): string => (front === 'command' ? advice : '');
  switch (note.kind) {
    case 'roles':
      return `Read ${asRole(note.scalars, 'scalar')}, and ${asRole(note.generators, 'generator')}.${onCommand(' Set scalars= to change that.')}`;
    case 'factored': {
      const direction = note.side === 'right' ? 'left to right' : 'right to left';
      return `${FACTORED[note.what]} is factored, from ${direction}, into one exponential for each term of degree 1, in the generators' order, then one for each higher degree.`;
    }
    case 'spare-names':
      return `${named('generators')} has more names than needed; not used: ${listText(note.names)}.`;
    case 'names-kept': {
      const also =
        note.alsoIn.length > 0 ? ` The names in ${listText(note.alsoIn.map(named))} are taken to be these too.` : '';
      return `This sum is already in the names that ${named('generators')} gives, so it keeps them, in that order, and is not renamed again.${also}`;
    }
    case 'approximate':
      return 'The result is approximate, because the input has an irrational constant or a rounded decimal.';
    case 'rounding':
      return `Coefficients that its rounding can explain count as zero${onCommand('; tolerance=0 keeps them')}.`;
    case 'short-decimals':
      return `Short decimals are read as exact. If they are rounded values, that would explain the terms of degree ${note.degree}.`;
    case 'capped':
      return `Only terms of degree at most ${listText(note.caps.map(([name, most]) => `${most} in ${name}`))} are kept.`;
    case 'idle-tolerance':
      return `The input is exact, so ${named('tolerance')} is not used.`;
    case 'tolerance':
      return `Coefficients under the tolerance ${magnitudeText(note.size)} count as zero${onCommand('; tolerance=0 keeps them')}.`;
    case 'not-lie': {
      const terms = note.degree === undefined ? 'some of its terms' : `its terms of degree ${note.degree}`;
      const why = note.degree === 0 ? 'it has a constant term' : `${terms} are no sum of commutators`;
      return `The result is shown in words because it is no Lie element: ${why}.`;
    }
    case 'table':
      return 'Each degree is evaluated with the bracket table.';
    case 'ideal':
      return 'The series is reduced modulo the relations. The rows that remain keep their indices.';
    case 'unlisted': {
      const { brackets } = note;
      if (brackets.length === 0) return 'Brackets that a table does not list are zero; this one lists all.';
      const which =
        brackets.length > MOST_LISTED
          ? `there are ${brackets.length}`
          : listText(brackets.map(([x, y]) => `[${x},${y}]`));
      return `Brackets that the table does not list are zero: ${which}.`;
    }
    case 'only-in-relations':
      return `${note.role === 'scalar' ? 'Scalars' : 'Generators'} that occur only in the relations: ${listText(note.names)}.`;
    case 'ends':
      return `The series ends: under the relations every bracket of degree ${note.lastDegree + 1} or more${note.capped ? ' within the cap' : ''} vanishes.`;
  }
}

export function wordNote(note: Note, front: Front): Sentence {
  if (note.kind === 'reader') return wordReaderNote(note.note);
  const offers = note.kind === 'short-decimals' ? [{ label: 'Read them as rounded', settings: { rounded: '1' } }] : [];
  return { text: textOf(note, front), offers };
}

/** As files and the library have them. */
export const noteTexts = (notes: readonly Note[]): string[] => notes.map((note) => wordNote(note, 'command').text);
