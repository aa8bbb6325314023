import { useId } from 'react';
import { MarkedField } from '../../page/fields/marked-field.tsx';
import { Fault, FAULT_ID, useFault } from '../../page/fields/problems.tsx';
import { useShownText } from '../../page/names.ts';
import { isKeystroke, setSettingTexts, useSetting } from '../../page/state/settings.ts';

interface Props {
  readonly name: 'assume' | 'grade' | 'cap' | 'tolerance' | 'solve_for';
  readonly label: string;
  readonly placeholder: string;
  readonly hint: string;
}

export function OptionField({ name, label, placeholder, hint }: Props) {
  const id = useId();
  const setting = useSetting(name) ?? '';
  const fault = useFault(name);
  const { text, spanOf, written } = useShownText(setting);
  return (
    <div className="option">
      <label className="caption" htmlFor={id}>
        {label}
      </label>
      <MarkedField
        id={id}
        placeholder={placeholder}
        aria-invalid={fault !== undefined}
        aria-describedby={fault ? FAULT_ID : `${id}-hint`}
        text={text}
        mark={fault && (fault.span ? spanOf(fault.span) : { start: 0, end: text.length })}
        onText={(value) =>
          setSettingTexts({ [name]: written(value) || undefined }, { gradual: isKeystroke(text, value) })
        }
      />
      <p className="muted" id={`${id}-hint`}>
        {hint}
      </p>
      {fault && <Fault diagnostic={fault} />}
    </div>
  );
}
