import { useId, useRef, type ComponentProps, type ReactNode } from 'react';
import { wholeNumbers } from '../algebra/scalars/integer.ts';
import type { Fix } from '../basics/input-error.ts';
import type { SettingName } from '../settings/settings.ts';
import { isKeystroke, setSettingTexts, useSettingText } from './state/settings.ts';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'className'> {
  readonly tone?: 'plain' | 'primary' | 'quiet';
}

export function Button({ tone = 'plain', ...rest }: ButtonProps) {
  return <button type="button" className={`button ${tone}`} {...rest} />;
}

interface CheckboxProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {children}
    </label>
  );
}

interface ChoiceProps<T> {
  readonly label: string;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** A few choices side by side. They are radio buttons, so the arrow keys work. */
export function Segmented<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  const id = useId();
  return (
    <div className="field" role="radiogroup" aria-labelledby={id}>
      <span className="caption" id={id}>
        {label}
      </span>
      <span className="segments">
        {options.map((option) => (
          <label key={option.value}>
            <input type="radio" name={id} checked={option.value === value} onChange={() => onChange(option.value)} />
            {option.label}
          </label>
        ))}
      </span>
    </div>
  );
}

export function Select<T extends string>({ label, options, value, onChange }: ChoiceProps<T>) {
  const id = useId();
  return (
    <span className="field">
      <label className="caption" htmlFor={id}>
        {label}
      </label>
      <select
        className="input"
        id={id}
        value={value}
        onChange={(event) => onChange(options[event.target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </span>
  );
}

/** The other readings that a sentence offers, one click each. */
export function Offers({
  offers = [],
  tone = 'quiet',
}: { readonly offers?: readonly Fix[] } & Pick<ButtonProps, 'tone'>) {
  return offers.map(({ label, settings }) => (
    <Button key={label} tone={tone} onClick={() => setSettingTexts(settings)}>
      {label}
    </Button>
  ));
}

/** For mathematics, which no browser should correct. */
export const VERBATIM = { spellCheck: false, autoCapitalize: 'off', autoCorrect: 'off', autoComplete: 'off' } as const;

interface SettingInputProps extends Omit<ComponentProps<'input'>, 'name'> {
  readonly name: SettingName;
  readonly label: string;
}

/** A captioned field that holds a setting's text. Emptied, it removes the setting. */
export function SettingInput({ name, label, ...rest }: SettingInputProps) {
  const text = useSettingText(name) ?? '';
  return (
    <label className="field">
      <span className="caption">{label}</span>
      <input
        className="input"
        {...VERBATIM}
        value={text}
        onInput={({ currentTarget: { value } }) =>
          setSettingTexts({ [name]: value || undefined }, { gradual: isKeystroke(text, value) })
        }
        {...rest}
      />
    </label>
  );
}

/** A fault, which a screen reader says at once. */
export function Alert({ children }: { readonly children: ReactNode }) {
  return (
    <p className="notice error" role="alert">
      {children}
    </p>
  );
}

/** The options of a choice among the numbers from 1. */
export const numberOptions = (most: number) =>
  wholeNumbers(1, most).map((number) => ({ value: `${number}`, label: `${number}` }));

export function FileButton({
  onFile,
  children,
}: {
  readonly onFile: (file: File) => Promise<void>;
  readonly children: ReactNode;
}) {
  const picker = useRef<HTMLInputElement>(null);
  const take = async (input: HTMLInputElement): Promise<void> => {
    if (input.files?.[0]) await onFile(input.files[0]);
    // Otherwise picking the same file again would be no change.
    input.value = '';
  };
  return (
    <>
      <Button onClick={() => picker.current?.click()}>{children}</Button>
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => void take(target)}
      />
    </>
  );
}
