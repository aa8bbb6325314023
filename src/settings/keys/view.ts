import { suggestion } from '../../messages/english.ts';
import { choice, flag, optional, text, wholeNumber, type Key } from '../key.ts';
import { MAX_DEGREE } from './job.ts';

export const MAX_DERIVATION_DEGREE = 6;

const lectureKeys = {
  present: optional(wholeNumber(1, 0, MAX_DEGREE, 'page: present the series, revealed up to this degree')),
  present_theme: choice(['page', 'light', 'dark'], 'page: the colours of the presentation: page, light or dark'),
  colour: flag(false, 'page: 1 colours the generators'),
  derivation_degree: wholeNumber(4, 1, MAX_DERIVATION_DEGREE, 'page: the degree to which the derivation goes'),
  derivation_step: wholeNumber(1, 1, 1000, 'page: the step of the derivation that is shown'),
};

const SORT_COLUMNS = [
  'index',
  'degree',
  'multi_degree',
  'left',
  'right',
  'foliage',
  'element',
  'coefficient',
  'magnitude',
] as const;
export type SortColumn = (typeof SORT_COLUMNS)[number];

export interface SortKey {
  readonly column: SortColumn;
  readonly descending: boolean;
}

const partsOf = (sort: string): string[] => sort.split(/[\s,]+/).filter((part) => part !== '');
const nameOf = (part: string): string => part.replace(/^-/, '');
const columnOf = (part: string): SortColumn | undefined => SORT_COLUMNS.find((name) => name === nameOf(part));

/** The columns that the `sort` setting names, the deciding one first. */
export function sortKeysOf(sort: string): SortKey[] {
  return partsOf(sort).flatMap((part) => {
    const column = columnOf(part);
    return column ? [{ column, descending: part.startsWith('-') }] : [];
  });
}

const sort: Key<string> = {
  ...text('', 'page: the columns that order the table, "-" for descending: degree,-magnitude'),
  read(typed) {
    const parts = partsOf(typed);
    const unknown = parts.find((part) => !columnOf(part));
    if (unknown !== undefined) {
      const hint = suggestion(nameOf(unknown), SORT_COLUMNS);
      return { problem: `takes the columns ${SORT_COLUMNS.join(', ')}, not "${unknown}".${hint}` };
    }
    if (new Set(parts.map(nameOf)).size < parts.length) return { problem: `names a column twice in "${typed}".` };
    return { value: parts.join(',') };
  },
};

/** The settings that only change what the page shows of a result. */
export const viewKeys = {
  compose: flag(false, 'show the product as a row of cards'),
  ...lectureKeys,
  view: optional(text('', 'page: the tab that is open, such as formula or table')),
  row: optional(wholeNumber(0, 0, 2 ** 32 - 1, 'page: the chosen row, counted from 0')),
  sort,
  filter_degree: text('', 'page: only these degrees in the table: 3,7-9'),
  filter_multi_degree: text('', 'page: only this multi-degree in the table, "*" for any: 2,*'),
  filter_foliage: text('', 'page: only foliages that contain this; "?" is any letter, ^ the start, $ the end'),
  filter_nonzero: flag(false, 'page: 1 hides the rows whose coefficient is zero'),
  coefficient_style: choice(
    ['fraction', 'decimal', 'common', 'primes'],
    "page: the table's coefficients as fraction, decimal, common (denominator) or primes",
  ),
};

/** Without `view`, the page shows what the command would print. */
export function defaultTab(settings: { goldberg_coefficients: boolean; table_output?: boolean }): string {
  return settings.goldberg_coefficients ? 'goldberg' : settings.table_output ? 'table' : 'formula';
}
