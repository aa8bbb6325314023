/**
 * By generator number; later generators keep the text's colour. No more than four colours stay apart for colour-blind
 * readers while they all keep AA contrast.
 */
export const PALETTE = [
  { light: '#2a4fd8', dark: '#6cb2ff' },
  { light: '#b34700', dark: '#ffb000' },
  { light: '#0a7550', dark: '#4fe0b0' },
  { light: '#7a1458', dark: '#ee82c0' },
] as const;

/** Formulas are written in the light colours. The page's style swaps them in the dark. */
export const COLOURS = PALETTE.map(({ light }) => light);
