import katex from 'katex';
import { Fragment, memo } from 'react';
import { LONGEST_LATEX } from '../notation/latex.ts';

interface TexProps {
  /** Made by our own printers, never a user's text as typed. */
  readonly latex: string;
  /** What a selection copies, if not `latex` itself. */
  readonly source?: string;
  /** A centred display. Without it, the formula stands in the line. */
  readonly display?: boolean;
  /** One half alone: what is seen, or what is read out. */
  readonly only?: 'html' | 'mathml';
}

/** Typeset mathematics, with MathML for screen readers. */
export const Tex = memo(function Tex({ latex, source = latex, display = false, only }: TexProps) {
  const html = katex.renderToString(latex, {
    displayMode: display,
    output: only ?? 'htmlAndMathml',
    trust: false,
    strict: 'ignore',
    throwOnError: false,
    maxExpand: 100_000,
  });
  return (
    <span
      className={only === 'mathml' ? 'visually-hidden' : undefined}
      data-latex={source}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
});

export function LongTex({ latex, instead }: { readonly latex: string; readonly instead: string }) {
  return latex.length <= LONGEST_LATEX ? <Tex latex={latex} /> : <code>{instead}</code>;
}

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

/** A sentence of ours, with its mathematics between dollar signs. */
export function Prose({ text }: { readonly text: string }) {
  return text.split('$').map((part, place) => (place % 2 === 0 ? part : <Tex key={place} latex={part} />));
}
