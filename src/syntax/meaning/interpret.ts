import { compareNames } from '../../algebra/scalars/monomial.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import type { SymbolName } from '../../notation/spelling.ts';
import type { Formula, ReadOptions, SymbolUse } from '../formula.ts';
import type { Surroundings } from '../parser/cursor.ts';
import type { Syntax } from '../parser/syntax.ts';
import { exact } from './arithmetic.ts';
import { Constants } from './constants.ts';
import { lower, type Meanings, type Value } from './lower.ts';
import { findRoles, scalarsFix, unitsOf } from './roles.ts';
import { readValues, type Values } from './values.ts';

export interface Interpretation extends Pick<
  Formula,
  'generators' | 'scalars' | 'symbols' | 'inexact' | 'shortDecimals'
> {
  readonly sides: readonly Value[];
  readonly given: Values;
}

const sortedNames = (symbols: readonly SymbolUse[]): SymbolName[] =>
  symbols.map(({ plain, latex, boxes }) => ({ plain, latex, boxes })).sort((a, b) => compareNames(a.plain, b.plain));

/** Gives roles and values to the symbols of expanded trees, and lowers them. Relations inherit a formula's symbols. */
export function interpret(
  trees: readonly Syntax[],
  { mathematica }: Surroundings,
  options: ReadOptions,
  inherited?: readonly SymbolUse[],
): Interpretation {
  const units = unitsOf(mathematica, options.scalars);
  const own = findRoles(trees, { scalars: options.scalars, units, inherited });
  const symbols = [...(inherited ?? []), ...own.filter(({ plain }) => !inherited?.some((use) => use.plain === plain))];
  const constants = new Constants(options);
  const given = readValues(options.values ?? '', symbols, constants);
  const commuting = symbols.filter(({ role }) => role === 'scalar');
  const unknowns = commuting.filter(({ plain }) => !units.includes(plain));
  const scalars = new Map(
    commuting.map(({ plain }) => [
      plain,
      given.values.get(plain) ?? exact(units.includes(plain) ? P.I : P.symbol(plain)),
    ]),
  );
  const meanings: Meanings = {
    constants,
    scalarOf: ({ name }) => scalars.get(name),
    fixesFor: (name) => [scalarsFix(`${name} is a scalar`, [...unknowns.map(({ plain }) => plain), name])],
  };
  return {
    sides: trees.map((tree) => lower(tree, meanings)),
    given,
    symbols,
    generators: sortedNames(symbols.filter(({ role }) => role === 'generator')),
    scalars: sortedNames(unknowns.filter(({ plain }) => !given.values.has(plain))),
    inexact: constants.inexact,
    shortDecimals: [...constants.shortDecimals],
  };
}
