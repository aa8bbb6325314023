import { exploreKeys } from './explore.ts';
import { jobKeys } from './job.ts';
import { latexKeys } from './latex.ts';
import { exportKeys, outputKeys } from './output.ts';
import { viewKeys } from './view.ts';

export const KEYS = {
  ...jobKeys,
  ...outputKeys,
  ...latexKeys,
  ...exportKeys,
  ...viewKeys,
  ...exploreKeys,
};
