import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.js';

export const keptPath = (path: string) => join(ROOT, 'tests/kept/d5ff4f3', path);
export const keptJson = (path: string) => JSON.parse(readFileSync(keptPath(path), 'utf8'));

export const VIEWS: { name: string; settings: Record<string, string>; links: string[] }[] = keptJson('views.json');
export const viewNamed = (name: string) => VIEWS.find((view) => view.name === name)!;
