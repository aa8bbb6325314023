// All checks, the quick ones first. With --no-skip, a missing program is a failure.
import { HOW_TO_GET_CHROMIUM, installMissingChromium } from './chromium.js';
import { installMissingDependencies } from './dependencies.js';
import { run, runTool } from './run.js';
import { missingTools } from './tools.js';

const STEPS = {
  format: () => runTool('prettier', 'prettier', ['--check', '--log-level=warn', '.']),
  // The linter and the type checker need the generated kernel.
  build: () => run(process.execPath, ['scripts/build.js']),
  lint: () => runTool('eslint', 'eslint', ['--max-warnings=0', '.']),
  types: () => runTool('typescript', 'tsc', ['--build']),
  'unit and command tests': () => runTool('vitest', 'vitest', ['run']),
  'browser tests': () => runTool('@playwright/test', 'playwright', ['test']),
};

const skips = missingTools().map(({ name, check }) => `${check}: ${name} is not installed`);
if (skips.length > 0 && process.argv.includes('--no-skip')) {
  for (const skipped of skips) console.error(`Cannot skip ${skipped}.`);
  process.exit(1);
}

installMissingDependencies();
if (!(await installMissingChromium())) {
  console.error(`\nThe tests need a browser, and none could be found or installed.\n${HOW_TO_GET_CHROMIUM}`);
  process.exit(1);
}

for (const [name, step] of Object.entries(STEPS)) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  step();
  console.log(`passed in ${Math.round((performance.now() - start) / 1000)} s`);
}
console.log(skips.length === 0 ? '\nAll checks passed.' : '\nThe checks that ran have passed.');
for (const skipped of skips) console.log(`Skipped ${skipped}.`);
