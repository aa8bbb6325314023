import { textAt, typedText, widened } from '../../syntax/fragments.ts';
import { halved, joinExponent, negated, productSign, splitExponent, type Exponent, type Roles } from './exponents.ts';
import { locateProducts, type Factor, type Product } from './factors.ts';

/*
 * Each edit gives the whole new text. Only the product's own stretch changes, and within it the factors that an edit
 * leaves alone keep their characters, as do the signs and spaces between them.
 */

const factorTexts = ({ text, factors }: Product): string[] => factors.map(({ span }) => textAt(text, span));

/** A factor in the notation of this one, with another exponent. */
function factorLike({ text }: Product, { exponential, exponent }: Factor, newExponent: string): string {
  const inner = widened(text, exponent.span);
  const before = text.slice(exponential.span.start, inner.start);
  const after = text.slice(inner.end, exponential.span.end);
  if (/[({[]\s*$/.test(before) && after !== '') return before + newExponent + after;
  const head = before.trimEnd();
  if (/(?:exp\}?|\*\*|E\^)$/i.test(head) && !head.endsWith('e^')) return `${head}(${newExponent})`;
  if (head.endsWith('^')) return `${head}{${newExponent}}`;
  return /exp/i.test(head) ? `exp(${newExponent})` : `e^{${newExponent}}`;
}

/** What stands between the factors, for `count` of them. A new seam is like the plainest of the old. */
function seamsFor(product: Product, count: number): string[] {
  const { text, factors } = product;
  const seams = factors.slice(1).map(({ span }, place) => text.slice(factors[place].span.end, span.start));
  const usual = seams.toSorted((a, b) => a.length - b.length).find((seam) => !/[\n%#]|\\\\|\(\*/.test(seam));
  return Array.from({ length: count - 1 }, (_, place) => seams.at(place) ?? usual ?? productSign(product));
}

function withFactors(product: Product, texts: readonly string[]): string {
  const { text, factors } = product;
  const seams = seamsFor(product, texts.length);
  // Without a space, e^x and exp(y) would run into one word.
  const seamAfter = (place: number): string =>
    seams[place] === '' && !/[)}\]]$/.test(texts[place]) ? ' ' : seams[place];
  const middle = texts.map((factor, place) => (place > 0 ? seamAfter(place - 1) : '') + factor).join('');
  const head = text.slice(0, factors[0].span.start);
  const tail = text.slice(factors[factors.length - 1].span.end);
  // A log takes only the first parenthesis that follows it.
  const leavesLog = /(?:log|ln)\}?\s*$/i.test(head) && /^(?:\\(?:left|big+l?))?[({[]/i.test(middle);
  return head + (leavesLog ? `(${middle})` : middle) + tail;
}

export function moveFactor(product: Product, from: number, to: number): string {
  const texts = factorTexts(product);
  return withFactors(product, texts.toSpliced(from, 1).toSpliced(to, 0, texts[from]));
}

/** The product has another factor. */
export function removeFactor(product: Product, place: number): string {
  return withFactors(product, factorTexts(product).toSpliced(place, 1));
}

export function insertFactor(product: Product, after: number, exponent: string): string {
  const factor = factorLike(product, product.factors[after], exponent);
  return withFactors(product, factorTexts(product).toSpliced(after + 1, 0, factor));
}

/** The exponential of the bracket of this factor's element and its neighbour's. There is a neighbour. */
export function insertCommutator(product: Product, after: number, roles: Roles): string {
  const left = Math.min(after, product.factors.length - 2);
  const elements = product.factors.slice(left, left + 2).map((factor) => splitExponent(product, factor, roles).element);
  // [A,B] and not [A, B], but [A/2, 3B]: between digits, a bare comma looks like a decimal one.
  return insertFactor(product, after, `[${elements.join(/^\d/.test(elements[1]) ? ', ' : ',')}]`);
}

/** Undefined if the two texts make no exponent, as when they are half typed. */
export function setExponent(product: Product, place: number, exponent: Exponent): string | undefined {
  const [coefficient, element] = [exponent.coefficient.trim(), exponent.element.trim()];
  if (coefficient === '' || element === '') return undefined;
  const factor = factorLike(
    product,
    product.factors[place],
    joinExponent({ coefficient, element }, productSign(product)),
  );
  const text = withFactors(product, factorTexts(product).with(place, factor));
  const edited = locateProducts(text)?.find(({ title }) => title === product.title);
  return edited?.factors.length === product.factors.length ? text : undefined;
}

/** The factors in reverse, each with the opposite exponent. */
export function invert(product: Product): string {
  const inverses = product.factors.map((factor) =>
    factorLike(product, factor, negated(typedText(product.text, factor.exponent))),
  );
  return withFactors(product, inverses.reverse());
}

const palindrome = (texts: readonly string[]): string[] => [...texts, ...texts.slice(0, -1).reverse()];

/** Reflects the product in its last factor: e^A e^B becomes e^A e^B e^A. */
export function mirror(product: Product): string {
  return withFactors(product, palindrome(factorTexts(product)));
}

/** Mirrors with half steps, which keeps the sum of the exponents: e^A e^B becomes e^{A/2} e^B e^{A/2}. */
export function mirrorHalves(product: Product, roles: Roles): string {
  const halves = product.factors.slice(0, -1).map((factor) => {
    const { coefficient, element } = splitExponent(product, factor, roles);
    return factorLike(
      product,
      factor,
      joinExponent({ coefficient: halved(coefficient), element }, productSign(product)),
    );
  });
  return withFactors(product, palindrome([...halves, ...factorTexts(product).slice(-1)]));
}
