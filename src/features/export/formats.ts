import type { SettingName, Settings } from '../../settings/settings.ts';

interface FormatOption {
  readonly value: Settings['format'];
  readonly label: string;
  readonly hint: string;
  /** The settings that it follows. */
  readonly choices: readonly SettingName[];
  /** It is no text, so it cannot be copied. */
  readonly isFile?: boolean;
}

const DISPLAY = [
  'latex_width',
  'latex_left',
  'latex_fraction',
  'latex_brackets',
  'latex_remainder',
  'latex_degrees',
  'latex_digits',
  'latex_factor',
] as const;

export const FORMAT_OPTIONS: readonly FormatOption[] = [
  {
    value: 'latex',
    label: 'LaTeX',
    hint: 'A display for a document that loads amsmath.',
    choices: ['latex_environment', 'latex_macro', ...DISPLAY],
  },
  {
    value: 'latex-table',
    label: 'LaTeX table',
    hint: 'For a document that loads amsmath and longtable.',
    choices: [
      'latex_width',
      'latex_fraction',
      'latex_brackets',
      'latex_macro',
      'latex_degrees',
      'latex_digits',
      'print_index',
      'print_degree',
    ],
  },
  { value: 'typst', label: 'Typst', hint: 'A display. The preview shows its lines.', choices: DISPLAY },
  { value: 'csv', label: 'CSV', hint: 'One record for each row, zeros included.', choices: ['csv_spreadsheet'] },
  {
    value: 'xlsx',
    label: 'Spreadsheet',
    hint: 'A workbook to download, with the records of CSV. Fractions stay fractions.',
    choices: [],
    isFile: true,
  },
  { value: 'json', label: 'JSON', hint: 'The non-zero terms and what they mean.', choices: [] },
  { value: 'mathematica', label: 'Mathematica', hint: 'An expression in Commutator[x, y].', choices: [] },
  { value: 'sympy', label: 'SymPy', hint: 'A Python script that runs as pasted.', choices: [] },
  {
    value: 'text',
    label: 'Text',
    hint: 'What the command bch prints. A table has the columns chosen in the Table tab.',
    choices: ['table_output'],
  },
];
