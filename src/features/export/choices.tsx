import { Checkbox, Select, SettingInput } from '../../page/controls.tsx';
import { useJob } from '../../page/state/job.ts';
import { setSettings, setSettingTexts } from '../../page/state/settings.ts';
import { openTab } from '../../settings/keys/view.ts';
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
  'latex_lines',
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

const menu = <Name extends SettingName>(
  name: Name,
  label: string,
  labels: Record<Settings[Name] & string, string>,
) => ({
  name,
  label,
  options: Object.entries<string>(labels).map(([value, text]) => ({ value, label: text })),
});

const MENUS = [
  menu('latex_environment', 'Environment', {
    'align*': 'align*',
    align: 'align',
    multline: 'multline',
    'multline*': 'multline*',
    inline: 'inline',
  }),
  menu('latex_width', 'Width', { article: 'Article', 'two-column': 'Two columns' }),
  menu('latex_left', 'Left side', {
    label: 'A label',
    expression: 'The expression',
    degrees: 'A label per degree',
    none: 'None',
  }),
  menu('latex_lines', 'Lines', { degrees: 'By degree', filled: 'Filled' }),
  menu('latex_fraction', 'Fractions', { frac: '\\frac', tfrac: '\\tfrac' }),
  menu('latex_remainder', 'Remainder', { none: 'None', dots: 'Dots', order: 'O(…)' }),
  menu('latex_brackets', 'Brackets', {
    nested: 'Nested',
    'left-normed': 'Left-normed',
    ad: 'Powers of ad',
    macro: 'Your macro',
  }),
];

const SWITCHES = [
  ['latex_factor', 'Common factor in each degree'],
  ['print_index', 'Index column'],
  ['print_degree', 'Degree column'],
  ['csv_spreadsheet', 'For spreadsheets: no cell turns into a date or loses digits'],
] as const;

const LAYOUTS = [
  { value: 'undefined', label: 'By size' },
  { value: 'false', label: 'Sum' },
  { value: 'true', label: 'Table' },
];

interface Props {
  readonly settings: Settings;
  readonly names: readonly SettingName[];
  readonly faulty?: string;
}

/** A control for each of these settings. A choice is written out, since the page's defaults are not the command's. */
export function Choices({ settings, names, faulty }: Props) {
  const approximate = useJob(({ reading }) => reading?.exact === false);
  // `table_output` also decides the page's default tab, which must not change behind the dialog.
  const chooseLayout = (value: string): void =>
    setSettings({
      table_output: value === 'undefined' ? undefined : value === 'true',
      view: openTab(settings),
    });
  return (
    <>
      {MENUS.filter(({ name }) => names.includes(name)).map(({ name, ...rest }) => (
        <Select key={name} {...rest} value={settings[name]} onChange={(value) => setSettingTexts({ [name]: value })} />
      ))}
      {names.includes('latex_macro') && (settings.latex_brackets === 'macro' || faulty === 'latex_macro') && (
        <SettingInput name="latex_macro" label="Macro" placeholder="comm" aria-invalid={faulty === 'latex_macro'} />
      )}
      {names.includes('latex_degrees') && (
        <SettingInput
          name="latex_degrees"
          label="Degrees"
          placeholder="all, or 3-5"
          aria-invalid={faulty === 'latex_degrees'}
        />
      )}
      {names.includes('latex_digits') && (approximate || faulty === 'latex_digits') && (
        <SettingInput
          name="latex_digits"
          label="Digits"
          placeholder={`${settings.latex_digits ?? 'all'}`}
          aria-invalid={faulty === 'latex_digits'}
        />
      )}
      {names.includes('table_output') && (
        <Select label="Layout" options={LAYOUTS} value={`${settings.table_output}`} onChange={chooseLayout} />
      )}
      {SWITCHES.filter(([name]) => names.includes(name)).map(([name, label]) => (
        <Checkbox key={name} checked={settings[name]} onChange={(on) => setSettingTexts({ [name]: on ? '1' : '0' })}>
          {label}
        </Checkbox>
      ))}
    </>
  );
}
