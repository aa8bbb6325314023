import { useEffect, useLayoutEffect, useState } from 'react';
import { afterPaint } from '../../page/paint.ts';
import { Tex } from '../../page/tex.tsx';

/** So many characters of LaTeX are a screenful of numeric terms, and take some 50 ms to typeset and lay out. */
const FRAME_CHARACTERS = 1200;
/** What has to wait comes in smaller helpings, because the lines before it are laid out again. */
const LATER_FRAME_CHARACTERS = 600;

const waiting = new Set<{ readonly characters: number; readonly grant: () => void }>();
/** What the coming frame can still take; undefined if nothing has been granted for it. */
let room: number | undefined;

function serve(allowance: number): void {
  if (waiting.size === 0) return;
  if (room === undefined) {
    room = allowance;
    void afterPaint().then(() => {
      room = undefined;
      serve(LATER_FRAME_CHARACTERS);
    });
  }
  for (const turn of waiting) {
    if (room <= 0) return;
    room -= turn.characters;
    waiting.delete(turn);
    turn.grant();
  }
}

export function isTypesetting(): boolean {
  return waiting.size > 0;
}

/** Whether this LaTeX may be typeset now. Each frame takes only so much, so that the page keeps answering. */
function useMayTypeset(latex: string): boolean {
  const [granted, setGranted] = useState<string>();
  useLayoutEffect(() => {
    const turn = { characters: latex.length, grant: () => setGranted(latex) };
    waiting.add(turn);
    serve(FRAME_CHARACTERS);
    return () => void waiting.delete(turn);
  }, [latex]);
  return granted === latex;
}

/** The width that a character of LaTeX comes to, roughly. */
const EMS_PER_CHARACTER = 0.2;

/** MathML takes a third of the time and is not seen, so it follows when the typing pauses. */
const MATHML_DELAY_MILLISECONDS = 150;

function LateMathml({ latex }: { readonly latex: string }) {
  const [due, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), MATHML_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return due && <Tex latex={latex} only="mathml" />;
}

function Piece({ latex }: { readonly latex: string }) {
  if (!useMayTypeset(latex))
    return <span className="piece-to-come" style={{ width: `${EMS_PER_CHARACTER * latex.length}em` }} />;
  const styled = `\\displaystyle ${latex}`;
  return (
    <>
      <Tex latex={styled} only="html" />
      <LateMathml key={latex} latex={styled} />
    </>
  );
}

/** A term in display style, typeset over as many frames as it needs. */
export function PacedTex({ pieces }: { readonly pieces: readonly string[] }) {
  // Counted from the end, the bracket keeps its key.
  return pieces.map((piece, place) => <Piece key={pieces.length - place} latex={piece} />);
}
