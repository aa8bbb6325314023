interface Preset {
  readonly number: number;
  readonly title: string;
  readonly formula: string;
}

/** The numbered expressions of the C program `bch`. */
export const PRESETS: readonly Preset[] = [
  { number: 0, title: 'Classical BCH series', formula: 'log(exp(A)*exp(B))' },
  { number: 1, title: 'Symmetric BCH series', formula: 'log(exp(1/2*A)*exp(B)*exp(1/2*A))' },
  { number: 2, title: 'Symmetric product with whole steps', formula: 'log(exp(A)*exp(B)*exp(A))' },
  { number: 3, title: 'Three exponentials', formula: 'log(exp(A)*exp(B)*exp(C))' },
  { number: 4, title: 'Group commutator', formula: 'log(exp(A)*exp(B)*exp(-A)*exp(-B))' },
  {
    number: 5,
    title: 'Fourth-order splitting with a commutator',
    formula: 'log(exp(1/6*B)*exp(1/2*A)*exp(2/3*B+1/72*[B,[A,B]])*exp(1/2*A)*exp(1/6*B))',
  },
];

/** `bch` computes these by other methods; the series are the same. */
const SYNONYMS = new Map([
  ['6', '0'],
  ['7', '0'],
  ['8', '1'],
]);

/** The formula that a preset's number stands for; any other text comes back as it is. */
export function expandPreset(text: string): string {
  const typed = SYNONYMS.get(text.trim()) ?? text.trim();
  return PRESETS.find(({ number }) => `${number}` === typed)?.formula ?? text;
}
