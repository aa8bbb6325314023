import { expressionOf } from '../../settings/keys/job.ts';
import { expandPreset } from '../../syntax/presets.ts';
import { useSetting } from '../state/settings.ts';

/** The text of the expression in force: a preset or the default is written out. */
export function useExpression(): string {
  return expandPreset(expressionOf({ expression: useSetting('expression'), zassenhaus: useSetting('zassenhaus') }));
}
