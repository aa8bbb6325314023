import { isApproximate, type Reading } from '../../questions/reading.ts';

export const relationOf = (reading: Reading): string => (isApproximate(reading) ? '\\approx' : '=');

/** What the caps leave out of the degrees up to this one: O(B^{2}) for `cap=B:1`. */
export function pastCaps({ caps = [], names }: Reading, degree: number): string[] {
  return caps.flatMap((cap, number) => {
    const { latex } = names[number];
    const base = /[\^']/.test(latex) ? `(${latex})` : latex;
    return cap < degree ? [cap === 0 ? `O(${latex})` : `O(${base}^{${cap + 1}})`] : [];
  });
}
