import { listText } from '../../messages/english.ts';
import type { Fix } from '../../messages/input-error.ts';
import type { ReaderNote } from '../../syntax/notes.ts';
import type { Sentence } from './sentence.ts';

function textOf(note: ReaderNote): string {
  switch (note.kind) {
    case 'single-letters':
      return `${listText(note.runs)} ${note.runs.length > 1 ? 'are each' : 'is'} read as a product of single letters.`;
    case 'one-name':
      return `${listText(note.runs)} ${note.runs.length > 1 ? 'are each' : 'is'} read as one name.`;
    case 'power-of-ten':
      return `${note.typed} is read as one number, with a power of ten.`;
    case 'sum-with-e':
      return `In ${note.typed}, the letter is read as a symbol, not as a power of ten.`;
    case 'delta-factor':
      return `${note.typed} is read as a product of two symbols.`;
    case 'capital-factor':
      return `${note.name} is read as a generator, as capitals are, though it only multiplies other generators.`;
    case 'parameter-in-name':
      return `${note.name} is read as a name of its own: the argument for ${note.parameter} is not put into it.`;
    case 'product-not-call':
      return `${note.typed} is read as a product, since no such function is defined.`;
    case 'vector-product':
      return `${note.typed} is read as a product of two symbols. For a product of vectors, write out the components.`;
    case 'upper-index':
      return `${note.typed} is read as a power. For an index, use a subscript.`;
    case 'two-letter-subscript':
      return `Both letters after _ in ${note.typed} are read as the subscript. Put a space after one to end it.`;
    case 'ordering-symbol':
      return `${note.typed} is read as a generator. Ordered exponentials are not supported.`;
    case 'fortran-exponent':
      return `The letter in ${note.typed} is read as a symbol. For a power of ten, write e, as in 1.5e-3.`;
    case 'equation-number':
      return `${note.typed} is read as a factor. Remove it if it numbers the equation.`;
    case 'bare-exponent':
      return `An exponent without braces is read as ending after ${note.typed}.`;
    case 'long-divisor':
      return `All of ${note.typed} is read as the divisor.`;
    case 'short-divisor':
      return `Of ${note.typed}, only ${note.divisor} is read as the divisor. For more, use parentheses.`;
    case 'transpose':
      return '.T is read as a factor T. For a transpose, use a new symbol.';
    case 'power-after-delta':
      return 'A Δ or δ is a symbol of its own. For a power of a step, write (Δt)^2.';
    case 'capital-i':
      return 'I is read as a generator. For the imaginary unit, write i; for the identity, 1.';
    case 'scalar-e':
      return 'e is read as a scalar, since no ^ follows it.';
    case 'dropped-relations':
      return 'The relations that follow the formula are left out; only the formula is read.';
    case 'unknown-exponent':
      return `${note.name} is read as one more generator. To solve for it, type the other side alone.`;
    case 'one-symbol':
      return `${note.name} is read as one symbol, whatever its hat or font.`;
    case 'two-symbols':
      return `${note.name} is written in two ways, which are read as two symbols; one is called ${note.other}.`;
    case 'unused-definition':
      return `${note.name} is defined but not used.`;
    case 'absent-scalar':
      return `The scalar ${note.name} does not occur in the expression.`;
    case 'idle-value':
      return `${note.name} has a value but does not occur in the expression.`;
  }
}

function offerOf(note: ReaderNote): Fix | undefined {
  const retyped = (label: string, expression?: string): Fix | undefined =>
    expression === undefined ? undefined : { label, settings: { expression } };
  switch (note.kind) {
    case 'single-letters':
      return retyped(note.runs.length > 1 ? 'Read each as one name' : 'Read as one name', note.otherwise);
    case 'one-name':
      return retyped(note.runs.length > 1 ? 'Read each as a product' : 'Read as a product', note.otherwise);
    case 'power-of-ten':
      return retyped('Read the letter as a symbol', note.otherwise);
    case 'sum-with-e':
      return retyped('Read as a power of ten', note.otherwise);
    case 'delta-factor':
      return retyped('Read as one symbol', note.otherwise);
    case 'capital-i':
      return { label: 'I is the imaginary unit', settings: { scalars: note.scalars.join(',') } };
    case 'capital-factor':
      return { label: `${note.name} is a scalar`, settings: { scalars: note.scalars.join(',') } };
    case 'dropped-relations':
      return { label: 'Assume these relations', settings: { assume: note.relations } };
    default:
      return undefined;
  }
}

export function wordReaderNote(note: ReaderNote): Sentence {
  const offer = offerOf(note);
  return { text: textOf(note), ...(offer && { offers: [offer] }) };
}
