import { expect, test } from 'vitest';
import { bch } from './testing/command.ts';

async function refusal(line) {
  const { status, stdout, stderr } = await bch(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  return stderr.split('\n');
}

// The inputs are model-written. The last column is the text from the first caret on.
test.each([
  ['log(exp(A)*exp(B)', /not closed|never closed/, '(exp(A)*exp(B)'],
  ['exp([A B])', /comma/, '[A B])'],
  ['epx(A)*exp(B)', /Did you mean exp\?/, 'epx(A)*exp(B)'],
  ['exp(A/0)', /by zero/i, '0)'],
  ['exp(A/B)', /divide by .*generator/, 'B)'],
  ['log(A+B)', /starts? with 1/, 'A+B)'],
  ['exp(1+A)', /no constant term/, '1+A)'],
  ['exp(0,5*A)*exp(B)', /point/, '0,5*A)*exp(B)'],
  ['[A,B,C]', /(?=.*\[A,\[B,C\]\])(?=.*\[\[A,B\],C\])/, '[A,B,C]'],
  ['exp(sin(A))', /sin.* not supported/, 'sin(A))'],
  ['f(t)=f(t)*exp(A); f(1)', /f is defined through itself/, 'f(t)*exp(A); f(1)'],
])('the expression %s', async (expression, cause, place) => {
  const [message, line, carets] = await refusal([`expression=${expression}`]);
  expect(message).toMatch(cause);
  expect(line).toBe(`  expression=${expression}`);
  expect(line.slice(carets.indexOf('^'))).toBe(place);
});

test.each([
  ['N=0', /^bch: N must be from 1 to 200, not 0\.$/],
  ['N=five', /^bch: N must be a whole number from 1 to 200, not "five"\.$/],
  ['N=60', /[\d,]{20,} rows.*The highest N that fits is 3\d\.$/],
  ['N=30 expression=3', /[\d,]{15,} rows.*The highest N that fits is (1\d|20)\.$/],
  ['basis=9', /0 \(lyndon\), 1 \(right-normed\), 2 \(hall\), 3 .*, 4 .*, words, compact, not "9"/],
  ['generators=x', /needs (two|2) names/],
  ['generators=xx', /must differ/],
  ['n=8', /^bch: There is no setting "n"\. Did you mean N\?$/],
  ['8', /^bch: "8" is not of the form key=value\. Did you mean bch N=8\?$/],
  ['exp(A)', /Did you mean bch 'expression=exp\(A\)'\?$/],
  ["'e^A=e^B'", /Did you mean bch 'expression=e\^A=e\^B'\?$/],
  ['--N=8', /Write N=8\.$/],
  ['table_output', /Write table_output=VALUE\.$/],
  ['--hepl', /Did you mean --help\?$/],
  ['expression=exp(A) exp(B)', /A formula with spaces needs quotes around it\.$/],
  ['goldberg_coefficients=1 format=csv', /only as text/],
])('bch %s', async (line, cause) => {
  expect((await refusal(line))[0]).toMatch(cause);
});

test('every bad setting is reported at once', async () => {
  expect(await refusal('N=0 formt=csv')).toEqual([
    'bch: N must be from 1 to 200, not 0.',
    'bch: There is no setting "formt". Did you mean format?',
    '',
  ]);
});
