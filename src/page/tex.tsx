import katex from 'katex';
import { memo } from 'react';

interface TexProps {
  /** Made by our own printers, never a user's text as typed. */
  readonly latex: string;
  /** A centred display. Without it, the formula stands in the line. */
  readonly display?: boolean;
  /** One half alone: what is seen, or what is read out. */
  readonly only?: 'html' | 'mathml';
}

/** Typeset mathematics, with MathML for screen readers. */
export const Tex = memo(function Tex({ latex, display = false, only }: TexProps) {
  const html = katex.renderToString(latex, {
    displayMode: display,
    output: only ?? 'htmlAndMathml',
    trust: false,
    strict: 'ignore',
    throwOnError: false,
    maxExpand: 100_000,
  });
  return (
    <span className={only === 'mathml' ? 'visually-hidden' : undefined} dangerouslySetInnerHTML={{ __html: html }} />
  );
});

/** Typesetting more than this would hold up typing. */
const LONGEST_LATEX = 6000;

export function LongTex({ latex, instead }: { readonly latex: string; readonly instead: string }) {
  return latex.length <= LONGEST_LATEX ? <Tex latex={latex} /> : <code>{instead}</code>;
}
