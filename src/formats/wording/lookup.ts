import type { CoefficientLookup } from '../../questions/lookup/coefficient-of.ts';

export function wordLookup({ finding, kind, degree, rewritten = [] }: CoefficientLookup): string {
  const outside = `This ${kind} is not in the basis`;
  switch (finding.kind) {
    case 'multiplied-out':
      return 'This is the coefficient of the word once all brackets are multiplied out.';
    case 'no-term':
      return `The series has no term of degree ${degree}.`;
    case 'zero':
      return `This ${kind} is zero${finding.underRelations ? ' under the relations' : ''}.`;
    case 'combination':
      return `${outside}, so it has no coefficient of its own. It is a sum of ${rewritten.length} basis elements.`;
    case 'element':
      return `This is the basis element with index ${finding.index}.`;
    case 'term':
      return `This is the term with index ${finding.index} of the compact form.`;
    case 'multiple-of-term':
      return `This bracket is a multiple of term ${finding.index} of the compact form. This is its coefficient if it takes that one's place.`;
    case 'multiple':
      return `${outside}, but a multiple of element ${finding.index}. This is its coefficient if it takes that one's place.`;
  }
}
