import {
  columnVisibilityFeature,
  createColumnHelper,
  functionalUpdate,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import { chooseColumns, type Columns } from '../../formats/text/format.ts';
import { setSettings, useSetting, useSettings, useSettingText } from '../../page/state/settings.ts';
import { sortKeysOf } from '../../settings/keys/view.ts';
import type { SettingName } from '../../settings/settings.ts';
import type { Result } from '../../threads/protocol.ts';
import type { TableRow } from './worker.ts';

export const COLUMN_CHOICES: readonly { column: keyof Columns; setting: SettingName; title: string }[] = [
  { column: 'index', setting: 'print_index', title: 'Index' },
  { column: 'degree', setting: 'print_degree', title: 'Degree' },
  { column: 'multiDegree', setting: 'print_multi_degree', title: 'Multi-degree' },
  { column: 'factors', setting: 'print_factors', title: 'Factors' },
  { column: 'foliage', setting: 'print_foliage', title: 'Foliage' },
  { column: 'element', setting: 'print_basis_element', title: 'Bracket' },
  { column: 'coefficient', setting: 'print_coefficient', title: 'Coefficient' },
];

/** The command's columns. A reader also gets the bracket, unless the address turns it off. */
export function useColumns({ basis, hasBasisRows }: Result): Columns {
  const settings = useSettings();
  // The factors of a mere list's terms are no rows.
  const columns = chooseColumns(
    hasBasisRows ? settings : { ...settings, print_factors: settings.print_factors ?? false },
    basis,
  );
  const unset = useSettingText('print_basis_element') === undefined;
  return unset ? { ...columns, element: basis !== 'words' } : columns;
}

const features = tableFeatures({ rowSortingFeature, columnVisibilityFeature });
const helper = createColumnHelper<typeof features, TableRow>();

/** What a reader looks for comes first: the bracket or the word, then its coefficient. */
function columnsOf(inWords: boolean) {
  const foliage = helper.accessor('foliage', { header: 'Foliage' });
  return helper.columns([
    helper.accessor('element', { header: inWords ? 'Word' : 'Bracket' }),
    ...(inWords ? [foliage] : []),
    helper.accessor('coefficient', { header: 'Coefficient' }),
    helper.accessor('index', { header: 'Index' }),
    helper.accessor('degree', { header: 'Degree' }),
    helper.accessor('multi_degree', { header: 'Multi-degree' }),
    helper.accessor('left', { header: 'Left' }),
    helper.accessor('right', { header: 'Right' }),
    ...(inWords ? [] : [foliage]),
    // Never shown: the coefficient's header sorts by them too.
    helper.accessor('coefficient', { id: 'magnitude', header: 'by magnitude', sortDescFirst: true }),
    helper.accessor('coefficient', { id: 'denominator', header: 'by denominator' }),
  ]);
}

const [BRACKET_COLUMNS, WORD_COLUMNS] = [false, true].map(columnsOf);

/** The columns and their order of sorting, both from the settings, over the rows that the worker has sent. */
export function useTableModel(result: Result, rows: TableRow[]) {
  const sort = useSetting('sort');
  const { index, degree, multiDegree, factors, foliage, element, coefficient } = useColumns(result);
  const state = useMemo(
    () => ({
      sorting: sortKeysOf(sort).map(({ column, descending }) => ({ id: column, desc: descending })),
      columnVisibility: {
        ...{ index, degree, multi_degree: multiDegree, left: factors, right: factors },
        ...{ foliage, element, coefficient, magnitude: false, denominator: false },
      },
    }),
    [sort, index, degree, multiDegree, factors, foliage, element, coefficient],
  );
  return useTable({
    features,
    columns: result.basis === 'words' ? WORD_COLUMNS : BRACKET_COLUMNS,
    data: rows,
    state,
    getRowId: ({ row }) => `${row}`,
    manualSorting: true,
    sortDescFirst: false,
    onSortingChange(updater) {
      const parts = functionalUpdate(updater, state.sorting).map(({ id, desc }) => (desc ? `-${id}` : id));
      setSettings({ sort: parts.join() });
    },
  });
}

export type TableModel = ReturnType<typeof useTableModel>;
export type ColumnModel = ReturnType<TableModel['getVisibleLeafColumns']>[number];
export type RowModel = ReturnType<TableModel['getRow']>;
