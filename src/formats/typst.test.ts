import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findTypst } from '../../scripts/tools.js';
import { OTHERS, SUMS, THREE_STAGES } from './testing/cases.ts';
import { requireTool, written } from './testing/documents.ts';

const typst = findTypst();

function compile(source, skip) {
  const args = ['compile', '--ignore-system-fonts', '--format=pdf', '-', '-'];
  const { status, stdout, stderr } = spawnSync(requireTool(typst, 'typst', skip), args, {
    input: source,
    maxBuffer: Infinity,
  });
  return { status, messages: stderr.toString(), isPdf: stdout.subarray(0, 5).toString() === '%PDF-' };
}

const CHOICES = [
  { latex_left: 'expression', latex_factor: 1, latex_remainder: 'order', expression: 5, N: 7 },
  { latex_left: 'expression', latex_brackets: 'ad', latex_fraction: 'tfrac', expression: THREE_STAGES, N: 3 },
  { latex_brackets: 'macro', latex_degrees: '2-4', latex_width: 'two-column' },
];

describe('the Typst compiler', () => {
  test.for([{ N: 10 }, ...SUMS, ...OTHERS, ...CHOICES])('takes %j without a warning', (given, { skip }) => {
    const source = written({ ...given, format: 'typst' }, { provenance: true });
    expect(compile(source, skip)).toEqual({ status: 0, messages: '', isPdf: true });
  });

  test('refuses letters that are not set apart', ({ skip }) => {
    expect(compile('$ AB $', skip)).toEqual({ status: 1, messages: expect.stringContaining('AB'), isPdf: false });
  });
});
