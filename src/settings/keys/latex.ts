import { choice, flag, optional, wholeNumber, type Key } from '../key.ts';

/** The degrees from `least` to `most`, both included. */
export interface DegreeRange {
  readonly least: number;
  readonly most: number;
}

const ALL_DEGREES: DegreeRange = { least: 0, most: Infinity };

const degrees: Key<DegreeRange> = {
  default: ALL_DEGREES,
  help: 'LaTeX: only these degrees: 3, 3-5, 3- or -5',
  read(typed) {
    const match = /^(\d{0,9})\s*(-|–|\.\.)?\s*(\d{0,9})$/.exec(typed.trim());
    const [, from = '', dash = '', to = ''] = match ?? [];
    if (!match || (!dash && to)) return { problem: `must be a degree or a range such as 3-5, not "${typed}".` };
    if (!from && !to) return { value: ALL_DEGREES };
    const least = Number(from);
    const most = dash ? Number(to || Infinity) : least;
    return least <= most ? { value: { least, most } } : { problem: `must run upwards, not from ${from} to ${to}.` };
  },
  write({ least, most }) {
    if (least === most) return `${least}`;
    return least === 0 && most === Infinity ? '' : `${least || ''}-${most === Infinity ? '' : most}`;
  },
};

/** Commands that a bracket must not call: those of our own output, likely slips, and those that act on files or on TeX. */
const TAKEN_COMMANDS = new Set(
  `begin begingroup big bigl bigr Big Bigl Bigr biggl biggr cdot cdots dots endgroup exp frac tfrac dfrac hat left
  right log mathrm mathbf mathcal notag operatorname quad qquad times termbreak allowdisplaybreaks providecommand
  alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega
  Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega hbar dagger a b c d i j k l o r t u v H L O P S
  binom brack brace lbrack rbrack choose over par sqrt sum prod text label ref cite item bf it rm sc tt
  def edef gdef xdef let csname catcode expandafter immediate input include includegraphics openin openout read write
  special directlua latelua newcommand renewcommand usepackage href url InputIfFileExists ShellEscape`.split(/\s+/),
);

const macro: Key<string> = {
  default: 'comm',
  help: 'LaTeX: the name of the two-argument macro for latex_brackets=macro',
  read(typed) {
    const value = typed.trim().replace(/^\\/, '');
    if (!/^[a-zA-Z]{1,30}$/.test(value)) return { problem: `must be a name of 1 to 30 letters, not "${typed}".` };
    const taken = TAKEN_COMMANDS.has(value) || /^(end|pdf|if)/.test(value);
    return taken ? { problem: `cannot be \\${value}: LaTeX uses that name already.` } : { value };
  },
  write: (value) => value,
};

/** The author's choices for `format=latex` and, where they apply, `format=latex-table`. */
export const latexKeys = {
  latex_environment: choice(
    ['align*', 'align', 'multline', 'multline*', 'inline'],
    'LaTeX: align*, align, multline, multline* or inline',
  ),
  latex_fraction: choice(['frac', 'tfrac'], 'LaTeX: frac or tfrac'),
  latex_left: choice(
    ['label', 'expression', 'degrees', 'none'],
    'LaTeX: the left side: label, expression, degrees (a label for each) or none',
  ),
  latex_brackets: choice(['nested', 'left-normed', 'ad', 'macro'], 'LaTeX: nested, left-normed, ad or macro'),
  latex_macro: macro,
  latex_factor: flag(false, 'LaTeX: pull a common factor out of each degree'),
  latex_lines: choice(['degrees', 'filled'], 'LaTeX: degrees (each starts a line) or filled (short ones share a line)'),
  latex_digits: optional(wholeNumber(6, 1, 60, 'LaTeX: the most significant digits of approximate coefficients')),
  latex_degrees: degrees,
  latex_remainder: choice(['none', 'dots', 'order'], 'LaTeX: the remainder term: none, dots or order'),
  latex_width: choice(['article', 'two-column'], 'LaTeX: the text width: article or two-column'),
};
