// Finds the programs that tests use. Each finder gives a path, or undefined if the program is missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(existsSync);
}

/** A launcher can be installed without its program, as Ubuntu's are without their snaps. */
export function firstThatRuns(paths, args = ['--version']) {
  return paths.find((path) => spawnSync(path, args, { stdio: 'ignore' }).status === 0);
}

export const findPdflatex = () => firstThatRuns(onPath('pdflatex'));

export const findTypst = () => firstThatRuns(onPath('typst'));

export const findLibreOffice = () => firstThatRuns(onPath('soffice', 'libreoffice'));

/** A Python that has SymPy. The system's may be hidden behind another on PATH. */
export const findSympyPython = () =>
  firstThatRuns([...onPath('python3', 'python'), '/usr/bin/python3'], ['-c', 'import sympy']);

export const findFirefox = () => process.env.FIREFOX_PATH ?? firstThatRuns(onPath('firefox-esr', 'firefox'));

/** The driver needs a display. Neither program has `--version`. */
export const findWebKitDriver = () => onPath('Xvfb')[0] && onPath('WebKitWebDriver')[0];

/** The programs without which `npm test` skips a check, with their packages in Debian. */
const OPTIONAL_TOOLS = [
  { name: 'pdflatex', find: findPdflatex, check: 'compiling the LaTeX exports', debian: ['texlive-latex-base'] },
  { name: 'typst', find: findTypst, check: 'compiling the Typst exports', debian: [] },
  { name: 'Python with SymPy', find: findSympyPython, check: 'running the SymPy exports', debian: ['python3-sympy'] },
  { name: 'LibreOffice', find: findLibreOffice, check: 'opening the spreadsheet', debian: ['libreoffice-calc'] },
  { name: 'Firefox', find: findFirefox, check: 'the browser tests in Firefox', debian: ['firefox-esr'] },
  {
    name: 'WebKitWebDriver or Xvfb',
    find: findWebKitDriver,
    check: 'the smoke test in WebKit',
    debian: ['webkit2gtk-driver', 'xvfb'],
  },
];

export const missingTools = () => OPTIONAL_TOOLS.filter(({ find }) => find() === undefined);
