import type { ComponentProps } from 'react';
import type { Span } from '../../basics/input-error.ts';
import { VERBATIM } from '../controls.tsx';

interface Props extends Omit<ComponentProps<'textarea'>, 'value' | 'onInput'> {
  readonly text: string;
  readonly mark?: Span;
  /** `caret` is given if a single key made the change, also one that replaced a selection. */
  readonly onText: (text: string, caret?: number) => void;
}

const isOneKey = ({ data, inputType = '' }: Partial<InputEvent>): boolean =>
  data?.length === 1 || inputType.startsWith('delete');

/** A text field over an invisible copy of its text, which gives the field its height and carries the mark. */
export function MarkedField({ text, mark, onText, ...rest }: Props) {
  return (
    <div className="expression-box">
      <div className="expression-layers">
        <div className="expression-mirror" aria-hidden>
          {mark ? text.slice(0, mark.start) : text}
          {mark && <mark>{text.slice(mark.start, mark.end)}</mark>}
          {mark && text.slice(mark.end)}{' '}
        </div>
        <textarea
          rows={1}
          {...VERBATIM}
          value={text}
          onInput={({ currentTarget: field, nativeEvent }) =>
            onText(field.value, isOneKey(nativeEvent) ? field.selectionEnd : undefined)
          }
          // Results follow typing, so Enter only ends it. Shift+Enter breaks the line.
          onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && event.preventDefault()}
          {...rest}
        />
      </div>
    </div>
  );
}
