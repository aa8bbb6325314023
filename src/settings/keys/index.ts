import { jobKeys } from './job.ts';
import { latexKeys } from './latex.ts';
import { exportKeys, outputKeys } from './output.ts';
import { exploreKeys, viewKeys } from './view.ts';

export const KEYS = {
  ...jobKeys,
  ...outputKeys,
  ...latexKeys,
  ...exportKeys,
  ...viewKeys,
  ...exploreKeys,
};
