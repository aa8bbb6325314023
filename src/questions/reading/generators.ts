import { countOf, listText, suggestion } from '../../basics/english.ts';
import { InputError } from '../../basics/input-error.ts';
import { plainNames, type SymbolName } from '../../notation/spelling.ts';
import { settingError, type JobKey } from '../../settings/settings.ts';
import { readNames } from '../../syntax/names.ts';

export function readNameList(text: string, key: string, known?: readonly string[]): SymbolName[] {
  return text.trim() === '' ? [] : readNames(text, key, known);
}

function firstRepeated(names: readonly string[]): string | undefined {
  return names.find((name, place) => names.indexOf(name) !== place);
}

function numberOf(name: string, generators: readonly SymbolName[], key: JobKey): number {
  const known = plainNames(generators);
  if (known.includes(name)) return known.indexOf(name);
  // The page's fields take the names on screen instead.
  const advice = ` It takes the expression's own names: ${listText(known) || 'there are none'}.${suggestion(name, known)}`;
  throw settingError(
    'unknown-generator',
    key,
    (it, front) => `${it} names ${name}, which is no generator of the expression.${front === 'page' ? '' : advice}`,
  );
}

/** The generators that `order` names come first; the others keep their order. */
export function orderGenerators(text: string, generators: readonly SymbolName[]): SymbolName[] {
  const named = plainNames(readNameList(text, 'order', plainNames(generators)));
  const repeated = firstRepeated(named);
  if (repeated !== undefined) {
    throw settingError('repeated-name', 'order', (it) => `${it} names ${repeated} twice.`);
  }
  const first = named.map((name) => generators[numberOf(name, generators, 'order')]);
  return [...first, ...generators.filter((generator) => !first.includes(generator))];
}

/** As in the C program, names beyond the last generator are allowed; they come back as `unused`. */
export function renameGenerators(
  text: string,
  generators: readonly SymbolName[],
  scalars: readonly string[],
): { names: readonly SymbolName[]; unused: readonly SymbolName[] } {
  const given = readNameList(text, 'generators', plainNames(generators));
  if (given.length === 0) return { names: generators, unused: [] };
  if (given.length < generators.length) {
    const needed = `${countOf(generators.length, 'name')}, one each for ${listText(plainNames(generators))}`;
    throw settingError(
      'too-few-names',
      'generators',
      (it) => `${it} needs ${needed}, but "${text}" gives ${given.length}.`,
    );
  }
  const names = given.slice(0, generators.length);
  const repeated = firstRepeated(plainNames(names));
  if (repeated !== undefined) {
    throw settingError(
      'repeated-name',
      'generators',
      (it) => `The names in ${it} must differ, but ${repeated} occurs twice.`,
    );
  }
  const clash = plainNames(names).find((name) => scalars.includes(name));
  if (clash !== undefined) {
    throw settingError('name-clash', 'generators', (it) => `${it} cannot use the name ${clash}: it is a scalar here.`);
  }
  return { names, unused: given.slice(generators.length) };
}

function readCap(entry: string, generators: readonly SymbolName[], caps: readonly number[]): [number, number] {
  const [, name = '', degree = ''] = /^([^:]*):\s*(\d+)$/.exec(entry) ?? [];
  const names = readNameList(name, 'cap', plainNames(generators));
  if (names.length !== 1) {
    const form = `a generator, a colon and a whole number, as in B:2 or A:3,B:2, not "${entry}".`;
    throw settingError('bad-value', 'cap', (it) => `${it} takes ${form}`);
  }
  const number = numberOf(names[0].plain, generators, 'cap');
  if (caps[number] !== Infinity) {
    throw settingError('repeated-name', 'cap', (it) => `${it} names ${names[0].plain} twice.`);
  }
  return [number, Number(degree)];
}

/** The entries of a cap's text, read or not, and where each starts. */
export function capEntries(text: string): { entry: string; start: number }[] {
  return [...text.matchAll(/[^,;\s][^,;]*/g)].map(({ 0: typed, index }) => ({ entry: typed.trimEnd(), start: index }));
}

/** Reads `B:2` or `A:3,B:2` into a cap for each generator. */
export function readCaps(text: string, generators: readonly SymbolName[]): number[] | undefined {
  const entries = capEntries(text);
  if (entries.length === 0) return undefined;
  const caps = generators.map(() => Infinity);
  for (const { entry, start } of entries) {
    try {
      const [number, degree] = readCap(entry, generators, caps);
      caps[number] = degree;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError({ ...error.diagnostic, span: { start, end: start + entry.length } });
    }
  }
  return caps;
}
