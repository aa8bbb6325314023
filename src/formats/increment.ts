import type { Formula } from '../syntax/formula.ts';

/**
 * The two scalars of a step that was typed as Δt, δτ or dt. They are a product, but nobody writes Δ² t².
 * It shows in their first occurrences being neighbours.
 */
export function incrementOf({ symbols, scalars }: Formula): readonly [prefix: string, variable: string] | undefined {
  const free = symbols.filter(({ plain }) => scalars.some((scalar) => scalar.plain === plain));
  for (const prefix of free.filter(({ plain }) => /^(?:[Dd]elta|d)$/.test(plain))) {
    const variable = free.find(({ span }) => [0, 1].includes(span.start - prefix.span.end));
    if (variable) return [prefix.plain, variable.plain];
  }
  return undefined;
}
