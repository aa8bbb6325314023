import { choice, flag, optional, wholeNumber } from '../key.ts';

export const exportKeys = {
  csv_spreadsheet: flag(false, 'CSV: for spreadsheets, so that no cell becomes a date or a formula or loses digits'),
};

/** The choice of format, and the C program's settings for its text. Defaults that depend on the job are undefined. */
export const outputKeys = {
  format: choice(
    ['text', 'latex', 'latex-table', 'typst', 'csv', 'json', 'mathematica', 'sympy', 'xlsx'],
    'text, latex, latex-table, typst, csv, json, mathematica, sympy or xlsx',
  ),
  table_output: optional(flag(false, '0: a sum, 1: a table; by default a sum up to 200 basis elements')),
  print_index: flag(true, 'table column: the index'),
  print_degree: flag(true, 'table column: the degree'),
  print_multi_degree: flag(false, 'table column: the degree in each generator'),
  print_factors: optional(flag(true, 'table column: the indices of both factors')),
  print_foliage: optional(flag(false, 'table column: the letters without brackets')),
  print_basis_element: flag(false, 'table column: the bracket'),
  print_coefficient: flag(true, 'table column: the coefficient'),
  verbosity_level: wholeNumber(0, 0, 9, 'from 1: denominator, timings and counts as # lines; from 2: at once'),
  goldberg_coefficients: flag(false, '1: the word coefficients of log(e^A e^B), one per partition'),
};
