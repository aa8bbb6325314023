import type { Answer } from '../../questions/answer.ts';
import type { Settings } from '../../settings/settings.ts';
import { conditionsOf } from '../conditions.ts';
import { partLabel } from '../labels.ts';
import { closingRemarks, openingRemarks } from '../remarks.ts';
import { sumWriter, type SumLayout } from '../sum-writer.ts';
import { conditionsTitle } from '../wording/verdict.ts';
import type { Writer, WriterOptions } from '../writer.ts';
import { withDigits } from './digits.ts';
import { Display } from './display.ts';
import type { Environment } from './environments.ts';
import { exponentialLatex, leftSide } from './left-side.ts';
import { pastCaps, relationOf } from './provisos.ts';
import { orderLatex } from './remainder.ts';
import { conditionsDisplay, productStatement, TEXT_WIDTHS, whereLines } from './statements.ts';
import { macroDefinition, TermRuns } from './terms.ts';

/** Where a display goes: a LaTeX document, a Typst document or the page's preview. */
export interface Target {
  readonly environment: Environment;
  /** If not, the author's macro shows as the bracket that it stands for. */
  readonly hasMacros: boolean;
  comments(remarks: readonly string[]): string;
  /** A sentence of ours between two displays. */
  prose(sentence: string): string;
}

/** The verdict and notes as comments, then the order conditions. */
export function closingText(answer: Answer, options: WriterOptions, target: Target): string {
  const conditions = conditionsDisplay(answer, conditionsOf(answer, options), options.settings, target.environment);
  const introduction =
    conditions && answer.verdict ? target.prose(`The ${conditionsTitle(answer.verdict).toLowerCase()} are`) : '';
  return target.comments(closingRemarks(answer, options)) + introduction + conditions;
}

function higherDegrees(answer: Answer, next: number, { latex_remainder: choice }: Settings): string[] {
  return choice === 'none' ? [] : [choice === 'dots' ? '\\cdots' : orderLatex(answer, next)];
}

function createLayout(question: Answer, options: WriterOptions, target: Target): SumLayout {
  const { selection } = options;
  const lacksMacro = options.settings.latex_brackets === 'macro' && !target.hasMacros;
  const settings: Settings = lacksMacro ? { ...options.settings, latex_brackets: 'nested' } : options.settings;
  const hasProduct = question.product !== undefined && !selection;
  const whole = selection ? { latex: '', skips: false, goesOn: false } : leftSide(question, settings);
  const partLeft = (degree: number): string => partLabel(question.label, degree).latex;
  const byDegree = hasProduct || (settings.latex_left === 'degrees' && !selection);
  const lefts = byDegree ? [partLeft(question.maxDegree)] : [whole.latex];
  const showsProduct = hasProduct && settings.latex_degrees.least <= 1;
  if (showsProduct && settings.latex_left !== 'none') lefts.push(exponentialLatex(question));
  const display = new Display(target.environment, TEXT_WIDTHS[settings.latex_width], lefts);
  const skips = whole.skips && !byDegree;
  let runs = new TermRuns(question, settings, display, skips);
  let openDegree: number | undefined;
  return {
    head: (answer) =>
      target.comments(openingRemarks(answer, options)) +
      macroDefinition(settings) +
      (showsProduct ? productStatement(answer, settings, display) : ''),
    open(answer, degree) {
      openDegree = degree;
      runs = new TermRuns(question, settings, display, skips);
      const source = display.start(degree === undefined ? whole.latex : partLeft(degree), relationOf(answer));
      return source + (skips ? display.add('\\cdots') : '');
    },
    term: (answer, row) => runs.add(answer, row),
    close(answer) {
      if (selection) return runs.finish(answer, []);
      const last = openDegree ?? Math.min(settings.latex_degrees.most, answer.series.maxDegree);
      const higher = whole.goesOn && !byDegree ? higherDegrees(answer, last + 1, settings) : [];
      return runs.finish(answer, [...pastCaps(answer, last), ...higher]);
    },
    tail: (answer) =>
      (selection ? '' : whereLines(answer, display)) + display.finish() + closingText(answer, options, target),
  };
}

/** The answer as a typeset display, after the `latex_` settings. */
export function displayWriter(options: WriterOptions, target: Target): Writer {
  const { latex_degrees: degrees, latex_left: left } = options.settings;
  const writer = sumWriter(options, (answer) => createLayout(answer, options, target), {
    degrees,
    byDegree: left === 'degrees',
  });
  return withDigits(writer, options.settings);
}
