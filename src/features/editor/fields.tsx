import { useId, useState } from 'react';
import { plainNames } from '../../notation/spelling.ts';
import { Button, SettingInput, VERBATIM } from '../../page/controls.tsx';
import { MarkedField } from '../../page/fields/marked-field.tsx';
import { FAULT_ID, useFault } from '../../page/fields/problems.tsx';
import { useExpression } from '../../page/fields/use-expression.ts';
import { useJob } from '../../page/state/job.ts';
import { isKeystroke, setSettings, setSettingTexts, useSetting, useSettingText } from '../../page/state/settings.ts';
import { useStore } from '../../page/state/store.ts';
import { noteKeystroke, typingStore } from '../../page/state/typing.ts';
import { MAX_DEGREE } from '../../settings/keys/job.ts';

export function DegreeField() {
  const id = useId();
  const degree = useSetting('N');
  const text = useSettingText('N') ?? `${degree}`;
  const fault = useFault('N');
  return (
    <div className="field">
      <label className="caption" htmlFor={id}>
        Degree
      </label>
      <span className="stepper">
        <Button aria-label="Lower" disabled={degree <= 1} onClick={() => setSettings({ N: degree - 1 })}>
          −
        </Button>
        <input
          id={id}
          className="input"
          type="number"
          min={1}
          max={MAX_DEGREE}
          aria-invalid={fault !== undefined}
          value={text}
          onInput={({ currentTarget: { value } }) => setSettingTexts({ N: value }, { gradual: true })}
        />
        <Button aria-label="Raise" disabled={degree >= MAX_DEGREE} onClick={() => setSettings({ N: degree + 1 })}>
          +
        </Button>
      </span>
    </div>
  );
}

/** The start of exp, e^ or log, which by itself would be read as a product of symbols. */
const UNFINISHED_WORD = /(?:ex?|lo?)$/;

export function ExpressionField() {
  const id = useId();
  const expression = useSetting('expression');
  const writtenOut = useExpression();
  const fault = useFault('expression');
  // A preset's number shows as its formula, but not under the user's hands: the 1 may be the start of 1/2*A.
  const [typed, setTyped] = useState<string>();
  const isHeld = useStore(typingStore, ({ held }) => held !== undefined);
  const text = typed !== undefined && (isHeld || typed === expression) ? typed : writtenOut;

  const type = (value: string, caret?: number): void => {
    const enter = (): void => setSettings({ expression: value }, { gradual: isKeystroke(text, value) });
    const isUnfinished = caret !== undefined && UNFINISHED_WORD.test(value.slice(0, caret));
    setTyped(value);
    if (!isUnfinished) enter();
    if (caret !== undefined) noteKeystroke(isUnfinished ? enter : undefined);
  };

  return (
    <div className="expression">
      <label className="caption" htmlFor={id}>
        Expression
      </label>
      <MarkedField
        id={id}
        placeholder="e^A e^B"
        aria-invalid={fault !== undefined}
        aria-describedby={fault && FAULT_ID}
        text={text}
        mark={fault?.span}
        onText={type}
      />
    </div>
  );
}

/** A field for each generator's name. An empty one keeps the expression's own. */
export function NamesField() {
  const id = useId();
  const reading = useJob((job) => job.reading);
  const setting = useSetting('generators');
  const fault = useFault('generators');
  // The setting needs every name, so only this remembers which fields were left empty.
  const [draft, setDraft] = useState<{ setting: string; texts: readonly string[] }>();
  // A link with faulty names gives no reading, and so no generators to make fields for.
  if (!reading && fault) return <SettingInput name="generators" label="Names" aria-invalid />;
  // A family goes by its operators' names, and a chain has dozens.
  if (!reading || reading.generators.length === 0 || (reading.families && setting === '')) return null;

  const { generators, names } = reading;
  const given = setting === '' ? [] : setting.includes(',') ? setting.split(',') : plainNames(names);
  const texts = generators.map((_, place) => (draft?.setting === setting ? draft.texts : given).at(place) ?? '');
  const rename = (place: number, text: string): void => {
    const next = texts.with(place, text.replaceAll(',', ''));
    const renamed = next.some((name) => name.trim() !== '');
    const written = renamed ? next.map((name, k) => name.trim() || generators[k].latex).join(',') : '';
    setDraft({ setting: written, texts: next });
    setSettings({ generators: written }, { gradual: true });
  };

  return (
    <div className="field names" role="group" aria-labelledby={id}>
      <span className="caption" id={id}>
        Names
      </span>
      {generators.map(({ plain }, place) => (
        <input
          key={place}
          className="input"
          {...VERBATIM}
          style={{ width: `${Math.max(1.5, (texts[place] || plain).length) + 2.5}ch` }}
          aria-label={`Name of ${plain}`}
          title={`Name of ${plain}`}
          aria-invalid={fault !== undefined}
          placeholder={plain}
          value={texts[place]}
          onInput={(event) => rename(place, event.currentTarget.value)}
        />
      ))}
    </div>
  );
}
