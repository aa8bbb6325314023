import { Tex } from '../../page/tex.tsx';

/** A sentence of ours, with its mathematics between dollar signs. */
export function Prose({ text }: { readonly text: string }) {
  return text.split('$').map((part, place) => (place % 2 === 0 ? part : <Tex key={place} latex={part} />));
}
