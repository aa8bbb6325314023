import { Fragment } from 'react';

const SCRIPT = /([_^])(\([^()]*\)|-?[A-Za-z\d]+)/;

/** A sentence with its `a_1`, `t^3` and `e^(A+B)` lowered and raised. Read aloud or copied, it is the plain text. */
export function Scripted({ text }: { readonly text: string }) {
  const parts = text.split(SCRIPT);
  return parts.map((part, place) => {
    if (place % 3 === 0) return <Fragment key={place}>{part}</Fragment>;
    if (place % 3 === 1) return null;
    const sign = parts[place - 1];
    const Script = sign === '_' ? 'sub' : 'sup';
    const [opening, inner, closing] = part.startsWith('(') ? ['(', part.slice(1, -1), ')'] : ['', part, ''];
    return (
      <Script key={place} style={{ lineHeight: 0 }}>
        <span className="visually-hidden">{sign + opening}</span>
        {inner}
        {closing && <span className="visually-hidden">{closing}</span>}
      </Script>
    );
  });
}
