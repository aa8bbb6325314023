import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const inSource = (path) => normalizePath(fileURLToPath(new URL(`../src/${path}.ts`, import.meta.url)));
const inside = (folder, names) => names.split(' ').map((name) => inSource(`${folder}/${name}`));

/** The first formula calls nothing in these modules. They export only functions and classes to the others. */
const LATER = [
  ...inside('algebra', 'derived-series'),
  ...inside('notation', 'decimal'),
  ...inside('engine', 'bases/packed-hall-rows bases/sorted-hall-rows result/printing words/lie-test'),
  ...inside('engine/coordinates', 'lazard right-normed right-normed-kernel subword-graph'),
  ...inside('engine/bases', 'right-normed-rows chibrikov'),
  ...inside(
    'syntax',
    'messages computable-part relations families/members families/laws lexer/macros lexer/integrals parser/integrals parser/binders parser/patterns parser/indices linear-form',
  ),
  ...inside(
    'syntax/meaning',
    'ad-series conjugate derivative infinite integral integrand irrational subscripts trigonometry',
  ),
  ...inside('questions', 'reading/unknown solving/passage solving/existence solving/design-offers'),
  ...inside('questions', 'operators/job closed/closed-form closed/comparison grading/grade grading/grading'),
  ...inside('questions/relations', 'read rewriting lettered disagreement cost ideal'),
  ...inside('questions/kinds/equation', 'verdict method remainder conditions measure difference bounds'),
];

const ALL = '\0later';
const STAND_IN = '\0stand-in:';
const FUNCTION = /^export (?:function\*? (\w+)|class (\w+)|const (\w+) = \()/gm;

/**
 * For the page's worker: puts those modules into one download of their own. In their places stand functions that throw
 * until it is there, and `src/threads/later.ts` then fetches it and tries again. So the source can stay synchronous.
 */
export const later = () => {
  let isWhole = false;
  return {
    name: 'later',
    enforce: 'pre',
    options({ input }) {
      // The pool's workers start only for long jobs, and cannot try again.
      isWhole = `${input}`.includes('pool-worker');
    },
    async resolveId(source, importer) {
      if (isWhole) return null;
      if (source === ALL) return ALL;
      if (!importer || importer === ALL || LATER.includes(importer) || !source.startsWith('.')) return null;
      const place = LATER.indexOf((await this.resolve(source, importer))?.id);
      return place < 0 ? null : STAND_IN + place;
    },
    load(id) {
      if (id === ALL)
        return LATER.map((path, place) => `export * as m${place} from ${JSON.stringify(path)};`).join('\n');
      if (!id.startsWith(STAND_IN)) return null;
      const place = id.slice(STAND_IN.length);
      const names = [...readFileSync(LATER[place], 'utf8').matchAll(FUNCTION)].map((match) => match.slice(1).join(''));
      return [
        `import { standIn } from ${JSON.stringify(inSource('threads/later'))};`,
        `const load = () => import(${JSON.stringify(ALL)});`,
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ standIn(load, 'm${place}', '${name}');`),
      ].join('\n');
    },
  };
};
