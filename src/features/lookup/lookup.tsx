import { useState } from 'react';
import { countText } from '../../basics/english.ts';
import { Button, Offers, SettingInput } from '../../page/controls.tsx';
import { copy } from '../../page/copy.ts';
import { useResult } from '../../page/state/job.ts';
import { isKeystroke, setSettings } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Tex } from '../../page/tex.tsx';
import { NO_FILTERS } from '../../settings/table-rows.ts';
import type { Found } from './worker.ts';
import './lookup.css';

const TERMS_AT_ONCE = 20;

const showRow = (row: number): void => setSettings({ ...NO_FILTERS, view: 'table', row });

function Rewriting({ found: { element, rewritten, omitted } }: { readonly found: Found }) {
  return (
    <div className="lookup-scroll" role="group" aria-label="In the basis" tabIndex={0}>
      <p>
        <Tex latex={`${element} = ${rewritten.map(({ term }) => term).join(' ')}${omitted > 0 ? ' + \\cdots' : ''}`} />
      </p>
      <table className="figures">
        <thead>
          <tr>
            <th scope="col">Index</th>
            <th scope="col">Basis element</th>
            <th scope="col">Its coefficient</th>
          </tr>
        </thead>
        <tbody>
          {rewritten.map(({ row, index, element, coefficient }) => (
            <tr key={row}>
              <th scope="row">
                <Button tone="quiet" aria-label={`Show ${index} in the table`} onClick={() => showRow(row)}>
                  {index}
                </Button>
              </th>
              <td>
                <Tex latex={element} />
              </td>
              <td>
                <Tex latex={coefficient} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Finding({ found }: { readonly found: Found }) {
  const { element, coefficient, sentence, row, rewritten } = found;
  return (
    <>
      <div className="row">
        <p className="lookup-value" tabIndex={0}>
          <Tex latex={element} />
          {coefficient !== undefined && (
            <>
              {' '}
              has the coefficient <Tex latex={`\\displaystyle ${coefficient}`} />
            </>
          )}
        </p>
        {coefficient !== undefined && (
          <Button onClick={() => void copy('Coefficient', Promise.resolve(coefficient))}>Copy</Button>
        )}
        {row !== undefined && <Button onClick={() => showRow(row)}>Show in the table</Button>}
      </div>
      <p className="muted">{sentence}</p>
      {rewritten.length > 0 && <Rewriting found={found} />}
    </>
  );
}

export default function Lookup({ text }: { readonly text: string }) {
  const [count, setCount] = useState(TERMS_AT_ONCE);
  const [x = 'A', y = x] = useResult()?.names.map(({ plain }) => plain) ?? [];
  const asked = text.trim() !== '';
  const { value, diagnostic, pending } = useWorkerQuery('lookup', 'find', asked ? [text, count] : undefined);
  const fault = asked ? diagnostic : undefined;
  const found = asked && !fault ? value : undefined;
  return (
    <div className="lookup" role="group" aria-label="Look up a coefficient">
      <div className="row">
        <SettingInput
          name="coefficient_of"
          label="Coefficient of"
          placeholder={`[${x},[${y},${x}]] or ${x} ${y} ${x}`}
          autoFocus={!asked}
          aria-invalid={fault !== undefined}
          // An empty field keeps the panel open.
          onInput={({ currentTarget: { value } }) =>
            setSettings({ coefficient_of: value }, { gradual: isKeystroke(text, value) })
          }
        />
        <Button tone="quiet" onClick={() => setSettings({ coefficient_of: undefined })}>
          Close
        </Button>
      </div>
      <div className="lookup-answer" aria-live="polite" aria-busy={pending}>
        {found && <Finding found={found} />}
        {found && found.omitted > 0 && (
          <Button onClick={() => setCount(count + TERMS_AT_ONCE)}>Show more ({countText(found.omitted)} left)</Button>
        )}
        {fault && (
          <div className="notice error row">
            <p>{fault.message}</p>
            <Offers offers={fault.fixes} tone="plain" />
          </div>
        )}
      </div>
    </div>
  );
}
