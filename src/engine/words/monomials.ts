import { compareNames, onGrid, UNIT, type Monomial } from '../../algebra/scalars/monomial.ts';

interface Power {
  readonly id: number;
  /** The symbol's number. That of i is 0. */
  readonly symbol: number;
  readonly pair: Monomial['powers'][number];
}

/** A monomial as a shorter one times the power of its last symbol. Equal ones are the same object. */
export interface Known {
  readonly rest: Known | undefined;
  readonly last: Power | undefined;
  readonly imaginary: boolean;
  /** By the id of a power: the product with it, once it has been asked for. */
  products: Known[] | undefined;
  /** Room for one who lists monomials to note where this one is. */
  list: unknown;
  place: number;
}

const known = (rest: Known | undefined, last: Power | undefined): Known => ({
  rest,
  last,
  imaginary: rest?.imaginary === true || last?.symbol === 0,
  products: undefined,
  list: undefined,
  place: 0,
});

/** The monomials of one plan, which multiplies millions of pairs: each product takes a few look-ups. */
export class MonomialTable {
  readonly unit = known(undefined, undefined);
  size = 1;
  private readonly symbols = new Map<string, { number: number; powers: Map<number, Power> }>();
  private readonly i: Power = { id: 0, symbol: 0, pair: ['i', 1] };
  private powerCount = 1;

  of({ imaginary, powers }: Monomial): Known {
    const start = imaginary ? this.timesPower(this.unit, this.i) : this.unit;
    return powers.reduce((all, [name, exponent]) => this.timesPower(all, this.power(name, exponent)), start);
  }

  /** Without the sign that i·i leaves behind. It is quicker if `b` has the fewer symbols. */
  times(a: Known, { rest, last }: Known): Known {
    return rest && last ? this.timesPower(this.times(a, rest), last) : a;
  }

  private power(name: string, exponent: number): Power {
    let symbol = this.symbols.get(name);
    if (!symbol) this.symbols.set(name, (symbol = { number: this.symbols.size + 1, powers: new Map() }));
    let power = symbol.powers.get(exponent);
    if (!power)
      symbol.powers.set(exponent, (power = { id: this.powerCount++, symbol: symbol.number, pair: [name, exponent] }));
    return power;
  }

  private timesPower(monomial: Known, power: Power): Known {
    return ((monomial.products ??= [])[power.id] ??= this.find(monomial, power));
  }

  private find(monomial: Known, power: Power): Known {
    const { rest, last } = monomial;
    if (!rest || !last || last.symbol < power.symbol) {
      this.size++;
      return known(monomial, power);
    }
    if (last.symbol > power.symbol) return this.timesPower(this.timesPower(rest, power), last);
    const exponent = power === this.i ? 0 : onGrid(last.pair[1] + power.pair[1]);
    return exponent === 0 ? rest : this.timesPower(rest, this.power(power.pair[0], exponent));
  }
}

export function spelled(monomial: Known): Monomial {
  if (!monomial.rest) return UNIT;
  const powers: Power['pair'][] = [];
  for (let at = monomial; at.rest && at.last?.symbol; at = at.rest) powers.push(at.last.pair);
  return { imaginary: monomial.imaginary, powers: powers.sort((a, b) => compareNames(a[0], b[0])) };
}
