import type { Lecture } from '../present/lecture.ts';

const BCH = { expression: 'e^X e^Y', basis: 'compact' };

const OSCILLATOR = { expression: 'H = (p^2 + x^2)/2; e^{iHt} x e^{-iHt}', assume: 'canonical' };

const slide = (title: string, settings: Record<string, string>): Lecture['slides'][number] => ({ title, settings });

export const EXAMPLE_LECTURE: Lecture = {
  title: 'BCH in twenty minutes',
  slides: [
    slide('Two exponentials as one', { ...BCH, N: '4', colour: '1' }),
    slide('Where the terms come from', { ...BCH, N: '3', colour: '1', view: 'derivation', derivation_degree: '3' }),
    slide('The commutators are not unique', { ...BCH, N: '4', basis: 'hall', present: '4' }),
    slide('Exact coefficients', { ...BCH, N: '5', view: 'table', print_foliage: '0', print_index: '0' }),
    slide('Ever more terms, ever smaller', { ...BCH, N: '14', basis: 'lyndon', view: 'charts' }),
    slide('Linear in Y: the Bernoulli numbers', { ...BCH, N: '7', cap: 'Y:1', latex_brackets: 'ad', present: '7' }),
    slide('Does it converge? Try rotations', { ...BCH, N: '14', basis: 'lyndon', view: 'convergence' }),
    slide('When the series ends', { ...BCH, N: '3', assume: '[X,[X,Y]]=0; [Y,[X,Y]]=0', present: '3' }),
    slide('Position and momentum', { expression: 'e^x e^p', order: 'x,p', assume: '[x,p]=i hbar', N: '2' }),
    slide('When the commutators come round', { ...OSCILLATOR, N: '4', view: 'derivation' }),
    slide('The oscillator in closed form', { ...OSCILLATOR, N: '4', present: '4' }),
    slide('The other way round: Zassenhaus', {
      ...BCH,
      expression: 'e^{X+Y}',
      zassenhaus: 'right',
      N: '4',
      present: '2',
    }),
    slide('Strang splitting has order 2', { ...BCH, expression: 'e^{tX/2} e^{tY} e^{tX/2} = e^{t(X+Y)}', N: '3' }),
    slide('Designing a method', { ...BCH, expression: 'e^{atX} e^{btY} e^{ctX} = e^{t(X+Y)}', N: '2', present: '2' }),
  ],
};
