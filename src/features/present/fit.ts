import { greatest } from '../../algebra/scalars/integer.ts';

/** What a slide shows, and how large. */
export interface Fit {
  /** In pixels. */
  readonly size: number;
  /** The lines before this one have left the screen. */
  readonly firstLine: number;
  /** How many terms of the last line are shown. */
  readonly terms: number;
}

/** Type sizes in pixels, descending. */
interface Sizes {
  readonly largest: number;
  /** Earlier degrees leave the screen before the type gets smaller than this. */
  readonly comfortable: number;
  /** Terms are left out before the type gets smaller than this. */
  readonly smallest: number;
}

export function sizesFor(width: number, height: number): Sizes {
  const unit = Math.min(width / 1280, height / 720);
  const size = (onProjector: number, least: number): number => Math.max(Math.round(onProjector * unit), least);
  return { largest: size(46, 26), comfortable: size(25, 16), smallest: size(20, 13) };
}

/** Gives up size first, then the earliest lines, then the end of the last line, which has `terms` terms. */
export function chooseFit(lines: number, terms: number, sizes: Sizes, fits: (fit: Fit) => boolean): Fit {
  const { largest, comfortable, smallest } = sizes;
  const kept = greatest(1, lines, (count) => fits({ size: comfortable, firstLine: lines - count, terms }));
  const whole = { size: smallest, firstLine: Math.max(0, lines - kept), terms };
  if (fits(whole)) return { ...whole, size: greatest(smallest, largest, (size) => fits({ ...whole, size })) };
  return { ...whole, terms: greatest(0, terms, (count) => fits({ ...whole, terms: count })) };
}
