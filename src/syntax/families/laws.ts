// The usual relations of bosons, fermions, Pauli matrices, spins, and positions with their momenta.
import {
  commutator,
  generator,
  identity,
  power,
  product,
  scalar,
  sum,
  term,
} from '../../algebra/expression/builders.ts';
import type { Expression } from '../../algebra/expression/tree.ts';
import * as P from '../../algebra/scalars/polynomial.ts';
import { rational } from '../../algebra/scalars/rational.ts';
import { nameFrom, plainName, type Spelling, type SymbolName } from '../../notation/spelling.ts';
import { Fault } from '../faults.ts';
import type { Relation, SymbolUse } from '../formula.ts';
import { AXES, membersOf, numberOperators, type Asked, type Member } from './members.ts';
import type { FamilyName } from './names.ts';

/** The relations within one mode or site. Those that are `implied` follow from the others, and are not shown. */
interface Laws {
  readonly shown: readonly Relation[];
  readonly implied?: readonly Relation[];
}

const equal = (left: Expression, right: Expression): Relation => ({ left, right });
const times = (numerator: number, denominator: number, operand: Expression): Expression =>
  term(rational(numerator, denominator), operand);
const ZERO = scalar(P.ZERO);

function cyclic(at: (part: string) => Expression, law: (x: Expression, y: Expression, z: Expression) => Relation) {
  return AXES.map((_, k) => law(at(AXES[k]), at(AXES[(k + 1) % 3]), at(AXES[(k + 2) % 3])));
}

/** @param at the operator of each part; `parts` are those that the text has */
function lawsOf(
  family: FamilyName,
  at: (part: string) => Expression,
  parts: readonly string[],
  hbar: P.Polynomial,
): Laws {
  const iHbar = P.multiply(P.I, hbar);
  if (family === 'canonical') return { shown: [equal(commutator(at('position'), at('momentum')), scalar(iHbar))] };
  const hasAxes = parts.includes('x') || parts.includes('y');
  if (hasAxes) {
    const ladders = parts.flatMap((part) => {
      if (AXES.includes(part)) return [];
      const whole = sum(at('x'), term(part === 'plus' ? P.I : P.negate(P.I), at('y')));
      return equal(at(part), family === 'pauli' ? times(1, 2, whole) : whole);
    });
    if (family === 'spin')
      return { shown: [...cyclic(at, (x, y, z) => equal(commutator(x, y), term(iHbar, z))), ...ladders] };
    return {
      shown: [
        ...cyclic(at, (x, y, z) => equal(product(x, y), term(P.I, z))),
        ...cyclic(at, (x) => equal(power(x, 2), identity)),
        ...ladders,
      ],
      implied: cyclic(at, (x, y, z) => equal(product(y, x), term(P.negate(P.I), z))),
    };
  }
  const isLadder = family === 'bosons' || family === 'fermions';
  if (!isLadder && parts.every((part) => part === 'z'))
    return { shown: family === 'pauli' ? [equal(power(at('z'), 2), identity)] : [] };
  const [up, down] = [at('plus'), at('minus')];
  const squares = [down, up].map((each) => equal(power(each, 2), ZERO));
  if (family === 'bosons') return { shown: [equal(commutator(down, up), identity)] };
  if (family === 'fermions') return { shown: [equal(sum(product(down, up), product(up, down)), identity), ...squares] };
  const z = at('z');
  const bySign = (law: (ladder: Expression, sign: number) => Relation): Relation[] => [law(up, 1), law(down, -1)];
  if (family === 'spin') {
    const steps = bySign((each, sign) => equal(commutator(z, each), times(sign, 1, term(hbar, each))));
    return { shown: [...steps, equal(commutator(up, down), times(2, 1, term(hbar, z)))] };
  }
  return {
    shown: [
      ...bySign((each, sign) =>
        equal(product(each, sign > 0 ? down : up), times(1, 2, sum(identity, times(sign, 1, z)))),
      ),
      ...squares,
    ],
    implied: [
      ...bySign((each, sign) => equal(product(z, each), times(sign, 1, each))),
      ...bySign((each, sign) => equal(product(each, z), times(-sign, 1, each))),
      equal(power(z, 2), identity),
    ],
  };
}

/** One mode or site. Different ones commute, or anticommute if both are fermions. */
export interface Site extends Laws {
  readonly family: FamilyName;
  readonly name: string;
  readonly generators: readonly string[];
}

export interface Families {
  readonly sites: readonly Site[];
  /** The operators that the relations need beyond those of the text. */
  readonly added: readonly SymbolName[];
  readonly hasHbar: boolean;
}

/** Units have ħ = 1 unless the text has an ħ. `hbarValue` is what `values` gives it. */
export function familyRelations(
  families: readonly Asked[],
  symbols: readonly SymbolUse[],
  hbarValue?: P.Polynomial,
): Families {
  const spellings = (role: string): Spelling[] => symbols.flatMap((use) => (use.role === role ? use.spelling : []));
  const members = membersOf(families, spellings('generator'));
  const idle = families.find(({ name }) => !members.some(({ family }) => family === name));
  if (idle) throw new Fault('idle-family', idle.span, [idle.name]);
  const scalars = spellings('scalar').map(plainName);
  const hbar = hbarValue ?? (scalars.includes('hbar') ? P.symbol('hbar') : P.ONE);
  const added: SymbolName[] = [];
  const counters = numberOperators(members, spellings('generator'));
  const keyOf = ({ family, site }: Member): string => `${family} ${site}`;
  const sites = [...new Set(members.map(keyOf))].map((key): Site => {
    const own = members.filter((member) => keyOf(member) === key);
    const [{ family, site, sibling, spelling }] = own;
    const names = new Map(own.toReversed().map((each) => [each.part, plainName(each.spelling)]));
    const parts = [...names.keys()];
    function at(part: string): Expression {
      if (!names.has(part)) {
        const name = nameFrom(sibling?.(part) ?? spelling);
        const taken = symbols.find(({ plain }) => plain === name.plain);
        if (taken) throw new Fault('scalar-in-family', families[0].span, [name.plain]);
        added.push(name);
        names.set(part, name.plain);
      }
      return generator(names.get(part) ?? '');
    }
    const { shown, implied } = lawsOf(family, at, parts, hbar);
    // σ_1^x and σ^x_1 are two names for one operator.
    const aliases = own.filter((each) => names.get(each.part) !== plainName(each.spelling));
    const counted = counters
      .filter((each) => each.site === site)
      .map(({ name }) => equal(generator(name), product(at('plus'), at('minus'))));
    return {
      family,
      name: site,
      generators: [...names.values()],
      shown: [
        ...shown,
        ...counted,
        ...aliases.map((each) => equal(generator(plainName(each.spelling)), at(each.part))),
      ],
      implied,
    };
  });
  return { sites, added, hasHbar: scalars.includes('hbar') };
}
