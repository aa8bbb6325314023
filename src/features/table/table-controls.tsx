import { useState } from 'react';
import type { Diagnostic } from '../../basics/input-error.ts';
import { Button, Checkbox, Select, SettingInput } from '../../page/controls.tsx';
import { setSettings, setSettingTexts, useSettings } from '../../page/state/settings.ts';
import type { Result } from '../../threads/protocol.ts';
import { COLUMN_CHOICES, useColumns } from './use-table-model.ts';

const STYLES = [
  { value: 'fraction', label: 'Fractions' },
  { value: 'decimal', label: 'Decimals' },
  { value: 'common', label: 'Common denominator' },
  { value: 'primes', label: 'Prime factors' },
] as const;

function Filters({ result, fault }: { readonly result: Result; readonly fault?: Diagnostic }) {
  const nonZero = useSettings().filter_nonzero;
  const letters = result.names.slice(0, 2).map(({ plain }) => plain);
  const fields = [
    { name: 'filter_degree', label: 'Degrees', placeholder: '3,5-7', size: 5 },
    {
      name: 'filter_multi_degree',
      label: 'Multi-degree',
      placeholder: result.names.map((_, k) => (k === 0 ? 2 : '*')).join(),
      size: 5,
    },
    { name: 'filter_foliage', label: 'Foliage', placeholder: `^${letters.join('?')}`, size: 8 },
  ] as const;
  return (
    <div className="table-tools" role="group" aria-label="Filters">
      {fields.map((field) => (
        <SettingInput key={field.name} {...field} aria-invalid={fault?.key === field.name} />
      ))}
      <Checkbox checked={nonZero} onChange={(on) => setSettings({ filter_nonzero: on })}>
        Non-zero only
      </Checkbox>
    </div>
  );
}

/** Symbolic and approximate coefficients have one style only. */
function StyleChoice({ result }: { readonly result: Result }) {
  const style = useSettings().coefficient_style;
  if (result.symbolic || !result.exact) return null;
  const choose = (next: typeof style): void => setSettings({ coefficient_style: next });
  return <Select label="Show as" options={STYLES} value={style} onChange={choose} />;
}

function GoTo({ onGo }: { readonly onGo: (index: number) => void }) {
  const [text, setText] = useState('');
  return (
    <form
      className="field"
      onSubmit={(event) => {
        event.preventDefault();
        onGo(Number(text.replace(/\D/g, '')));
      }}
    >
      <input
        className="input"
        aria-label="Go to index"
        placeholder="Index"
        title="A whole number"
        inputMode="numeric"
        pattern=" *\d[\d, ]*"
        required
        size={7}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <Button type="submit">Go</Button>
    </form>
  );
}

function ColumnChoice({ result }: { readonly result: Result }) {
  const columns = useColumns(result);
  return (
    <div className="table-tools columns" role="group" aria-label="Columns">
      <span className="caption">Columns</span>
      {COLUMN_CHOICES.map(({ column, setting, title }) => (
        <Checkbox
          key={column}
          checked={columns[column]}
          onChange={(on) => setSettingTexts({ [setting]: on ? '1' : '0' })}
        >
          {title}
        </Checkbox>
      ))}
    </div>
  );
}

interface TableControlsProps {
  readonly result: Result;
  readonly fault?: Diagnostic;
  readonly onGo: (index: number) => void;
}

/** On a narrow screen they would push the rows out of sight, so there they are folded away. */
export function TableControls({ result, fault, onGo }: TableControlsProps) {
  const [open, setOpen] = useState(false);
  if (fault && !open) setOpen(true);
  return (
    <>
      <div className="table-fold">
        <Button tone="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
          Filters and columns
        </Button>
      </div>
      <div className="table-controls" data-open={open}>
        <div className="table-tools spread">
          <Filters result={result} fault={fault} />
          <div className="table-tools">
            <StyleChoice result={result} />
            <GoTo onGo={onGo} />
          </div>
        </div>
        <ColumnChoice result={result} />
      </div>
    </>
  );
}
