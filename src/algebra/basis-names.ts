/** In the order of `bch`'s numbers 0 to 4, then plain words. */
export const BASIS_NAMES = ['lyndon', 'right-normed', 'hall', 'hall-foliage', 'hall-count', 'words'] as const;

export type BasisName = (typeof BASIS_NAMES)[number];

/** What the setting `basis` takes. The compact form is no basis: its commutators depend on the series. */
export type BasisChoice = BasisName | 'compact';

/** The basis that the engine works in. */
export const computedBasis = (choice: BasisChoice): BasisName => (choice === 'compact' ? 'lyndon' : choice);

export const isRightNested = (basis: BasisChoice | 'custom'): boolean =>
  basis === 'right-normed' || basis === 'compact';
