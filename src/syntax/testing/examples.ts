// Model-written tables of input, after the notations seen in public questions and published splitting schemes.

/** As typed, what it means, and its scalars other than i. */
export const TYPED = [
  ['e^A e^B', 'log(exp(A)*exp(B))', ''],
  ['exp(A)exp(B)', 'log(exp(A)*exp(B))', ''],
  ['ln(exp A · exp B)', 'log(exp(A)*exp(B))', ''],
  ['\\log\\left(\\mathrm{e}^{A}\\,\\mathrm{e}^{B}\\right)', 'log(exp(A)*exp(B))', ''],
  ['$\\log{e^Ae^B}$', 'log(exp(A)*exp(B))', ''],
  ['\\[ Z = \\ln\\bigl({\\rm e}^{A}~{\\rm e}^{B}\\bigr). \\]', 'log(exp(A)*exp(B))', ''],
  ['Log[MatrixExp[A] . MatrixExp[B]]', 'log(exp(A)*exp(B))', ''],
  ['logm(expm(A) @ expm(B))', 'log(exp(A)*exp(B))', ''],
  ['LOG(EXP(A)*EXP(B))', 'log(exp(A)*exp(B))', ''],
  ['e^(A/2) e^B e^(A/2)', 'log(exp(1/2*A)*exp(B)*exp(1/2*A))', ''],
  ['exp(0.5*A)*exp(B)*exp(.5 A)', 'log(exp(1/2*A)*exp(B)*exp(1/2*A))', ''],
  ['exp(½A) exp(B) exp(1//2*A)', 'log(exp(1/2*A)*exp(B)*exp(1/2*A))', ''],
  ['e ^ { \\frac12 A } e ^ { B } e ^ { {A \\over 2} }', 'log(exp(1/2*A)*exp(B)*exp(1/2*A))', ''],
  [
    '\\exp(\\tfrac{1}{2}\\hat A)\\cdot\\exp(\\hat{B})\\cdot\\exp(\\frac{\\hat A}{2})',
    'log(exp(1/2*A)*exp(B)*exp(1/2*A))',
    '',
  ],
  ['e^A e^B e^−A e^–B', 'log(exp(A)*exp(B)*exp(-A)*exp(-B))', ''],
  ['exp(A) exp(B) (exp(B) exp(A))^-1', 'log(exp(A)*exp(B)*exp(-A)*exp(-B))', ''],
  ['(e^{A/3} e^{B/3})^3', 'log((exp(A/3)*exp(B/3))^3)', ''],
  ['e^{X_1} e^{X_{2}} e^{X₃}', 'log(exp(X_1)*exp(X_2)*exp(X_3))', ''],
  ['e^x e^y', 'log(exp(x)*exp(y))', ''],
  ['exp(1e-3 A) exp(2.5B)', 'log(exp(0.001*A)*exp(2.5*B))', ''],
  ['log(exp(99991*A)*exp(4294967297*B))', 'log(exp(99991*A)*exp(4294967297*B))', ''],
  ['e^{tA} e^{tB}', 'log(exp(t*A)*exp(t*B))', 't'],
  ['e^{-i\\tau V/2} e^{-i\\tau T} e^{-i\\tau V/2}', 'log(exp(-i*tau*V/2)*exp(-i*tau*T)*exp(-i*tau*V/2))', 'tau'],
  ['e^{-iHt/\\hbar} e^{-iVt/\\hbar}', 'log(exp(-i*H*(t/hbar))*exp(-i*V*(t/hbar)))', 't,hbar'],
  ['exp(a_1 A) exp(b_1 B) exp((1-a_1) A)', 'log(exp(a_1*A)*exp(b_1*B)*exp((1-a_1)*A))', 'a_1,b_1'],
  ['exp(ε x) exp(ε y)', 'log(exp(epsilon*x)*exp(epsilon*y))', 'epsilon'],
  ['e^{hP} e^{hQ} e^{-\\frac{h^2}{2}[P,Q]}', 'log(exp(h*P)*exp(h*Q)*exp(-h^2/2*[P,Q]))', 'h'],
  ['e^A B e^{-A}', 'exp(A)*B*exp(-A)', ''],
  ['e^{-s\\hat{G}} \\hat{H} e^{s\\hat{G}}', 'exp(-s*G)*H*exp(s*G)', 's'],
  ['AB - BA', '[A,B]', ''],
  ['Commutator(A, Comm(A,B))', '[A,[A,B]]', ''],
  ['\\operatorname{ad}_A^3(B)', '[A,[A,[A,B]]]', ''],
  ['[B,[A,[A,B]]] + 2[[A,B],A]/3', '[B,[A,[A,B]]]+2/3*[[A,B],A]', ''],
];

/** An equation and the degree at which its sides first differ, if they do up to 7. */
export const EQUATIONS = [
  ['e^A e^B = e^{A+B}', 2],
  ['e^{t(A+B)} = e^{tA/2} e^{tB} e^{tA/2} + O(t^3)', 3],
  ['exp(7/24 A) exp(2/3 B) exp(3/4 A) exp(-2/3 B) exp(-1/24 A) exp(1 B) = exp(A+B)', 4],
  ['S(t) = exp(t A/2) exp(t B) exp(t A/2); w = 1/(2-2^(1/3)); S(w) S(1-2w) S(w) = exp(A+B)', 5],
  ['S(t) = exp(t A/2) exp(t B) exp(t A/2); p = 1/(4-4^(1/3)); S(p)^2 S(1-4p) S(p)^2 = exp(A+B)', 5],
  [
    'exp(0.0792036964311957 A) exp(0.209515106613362 B) exp(0.353172906049774 A) exp(-0.143851773179818 B) exp(-0.0420650803577195 A) exp(0.434336666566456 B) exp(0.21937695575349958 A) exp(0.434336666566456 B) exp(-0.0420650803577195 A) exp(-0.143851773179818 B) exp(0.353172906049774 A) exp(0.209515106613362 B) exp(0.0792036964311957 A) = exp(A+B)',
    5,
  ],
  [
    'S(t) = exp(t A/2) exp(t B) exp(t A/2); S(0.7845136104775573) S(0.23557321335935813) S(-1.177679984178871) S(1.3151863206839112) S(-1.177679984178871) S(0.23557321335935813) S(0.7845136104775573) = exp(A+B)',
    7,
  ],
  [
    'S(t) = exp(t A/2) exp(t B) exp(t A/2); S(0.828981543588751) S(-0.657963087177502) S(0.828981543588751) = exp(A+B)',
    3,
  ],
  ['e^{A+B} = e^A e^B e^{-[A,B]/2} e^{[A,[A,B]]/6 + [B,[A,B]]/6}', 3],
  ['[A,[B,[A,B]]] = [B,[A,[A,B]]]', null],
  ['e^A e^B e^{-A} = exp(e^A B e^{-A})', null],
];
