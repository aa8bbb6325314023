/** In the order of `bch`'s numbers 0 to 4, then plain words. */
export const BASIS_NAMES = ['lyndon', 'right-normed', 'hall', 'hall-foliage', 'hall-count', 'words'] as const;

export type BasisName = (typeof BASIS_NAMES)[number];
