import type { Settings } from './settings.ts';

export const NO_FILTERS = { filter_degree: '', filter_multi_degree: '', filter_foliage: '', filter_nonzero: false };

/** The settings that decide which rows the table has, and in which order. */
export type TableView = Pick<Settings, 'sort' | keyof typeof NO_FILTERS>;

export function tableViewOf(settings: TableView): TableView {
  const { sort, filter_degree, filter_multi_degree, filter_foliage, filter_nonzero } = settings;
  return { sort, filter_degree, filter_multi_degree, filter_foliage, filter_nonzero };
}

export function isFiltered(view: TableView): boolean {
  return view.filter_nonzero || view.filter_degree + view.filter_multi_degree + view.filter_foliage !== '';
}
