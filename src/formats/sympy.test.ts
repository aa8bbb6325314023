import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { findSympyPython } from '../../scripts/tools.js';
import { OTHERS, SUMS } from './testing/cases.ts';
import { requireTool, written } from './testing/documents.ts';

const python = findSympyPython();

/** Runs each script on its own, then its check, and gives the values of the checks. */
function run(skip, scripts) {
  const driver = `
import contextlib, io, json, sys
for script, check in json.load(sys.stdin):
    names = {}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(script.encode(), names)
    print(eval(check, names))`;
  const input = JSON.stringify(
    scripts.map(([given, check]) => [written({ ...given, format: 'sympy' }, { provenance: true }), check]),
  );
  const { stdout, stderr } = spawnSync(requireTool(python, 'Python with SymPy', skip), ['-c', driver], {
    input,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return stdout.trim().split('\n');
}

const equal = (left, right) => `sp.expand((${left} - (${right})).doit().expand()) == 0`;

test('every kind of answer runs as pasted', ({ skip }) => {
  const cases = [...SUMS, ...OTHERS].map((given) => ({ ...given, N: Math.min(Number(given.N), 5) }));
  expect(
    run(
      skip,
      cases.map((given) => [given, 'True']),
    ),
  ).toHaveLength(cases.length);
});

test('the values are right', ({ skip }) => {
  // log(1 + x) for x = e^A e^B - 1, cut at degree 4 by the powers of a marker.
  const byDefinition = `(lambda s: (lambda x: sum(
    term.subs(s, 1) for k in range(1, 5)
    for term in sp.Add.make_args(sp.expand(sp.Rational((-1)**(k+1), k) * x(5 - k)**k)) if term.as_coeff_exponent(s)[1] <= 4
  ))(lambda n: sum(s**(p+q) * A**p * B**q / sp.factorial(p) / sp.factorial(q)
    for p in range(n+1) for q in range(n+1-p) if p+q)))(sp.Symbol('s'))`;
  const scripts = [
    ...[0, 1, 2, 'words'].map((basis) => [{ basis, N: 4 }, equal('Z', byDefinition)]),
    [
      { expression: String.raw`exp(i \lambda I/\hbar) exp(E)`, N: 2 },
      equal('Z', 'sp.I*lambda_/hbar*(I + (I*E - E*I)/2) + E'),
    ],
    [{ expression: 'exp(Z) + 1/3', N: 1 }, equal('W', 'Z + sp.Rational(4, 3)')],
    [{ zassenhaus: 'right', N: 3 }, `exponents[:2] == [A, B] and ${equal('exponents[2]', '(B*A - A*B)/2')}`],
    [{ zassenhaus: 'left', N: 3 }, `exponents[2:] == [B, A] and ${equal('exponents[1]', '(A*B - B*A)/2')}`],
    [
      { expression: 'exp(a A) exp(b B) exp(c A) = exp(A+B)', N: 2 },
      'sp.solve(conditions, unknowns) == [(sp.S.Half, 1, sp.S.Half)]',
    ],
    [
      { expression: 'e^{itH} x e^{-itH}, where H = p^2/2 + k x^2/2', assume: 'canonical', N: 7 },
      'all(sp.series(closed_form.expand().coeff(g), t, 0, 7).removeO().expand() == Z.expand().coeff(g) for g in (x, p))',
    ],
    [{ expression: 'exp(sqrt(2) A)', N: 1 }, 'abs(Z.coeff(A)**2 - 2) < 1e-18'],
  ];
  expect(run(skip, scripts)).toEqual(scripts.map(() => 'True'));
});
