import { listText } from '../../basics/english.ts';
import type { Fix } from '../../basics/input-error.ts';

export type FamilyName = 'bosons' | 'fermions' | 'pauli' | 'spin' | 'canonical';

export interface FamilyUse {
  readonly name: FamilyName;
  /** The number of its modes or sites. */
  readonly sites: number;
  /** Whether it takes ħ for 1. */
  readonly setsHbar: boolean;
}

/** Families to assume together. */
export type FamilyChoice = readonly FamilyName[];

export const FAMILY_LABELS: Readonly<Record<FamilyName, string>> = {
  bosons: 'bosons',
  fermions: 'fermions',
  pauli: 'Pauli matrices',
  spin: 'spins',
  canonical: 'position and momentum',
};

export function familyOffer(choice: FamilyChoice): Fix {
  return {
    label: `Assume ${listText(choice.map((name) => FAMILY_LABELS[name]))}`,
    settings: { assume: choice.join('; ') },
  };
}
