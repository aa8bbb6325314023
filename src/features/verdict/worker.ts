import { loadFormat } from '../../formats/load.ts';
import { Typesetter } from '../../formats/typesetter.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Context } from '../../threads/protocol.ts';

/** The first order conditions in LaTeX, by degree: whole ones, until they fill about `characters`. */
export function conditions(
  { answer }: Context,
  characters: number,
): { groups: { degree: number; equations: string[] }[]; left: number } {
  const type = new Typesetter(answer);
  const groups = [];
  let [length, left] = [0, 0];
  for (const { degree, polynomials } of answer.verdict?.conditions ?? []) {
    const equations = [];
    for (const polynomial of polynomials) {
      const equation = length < characters ? `${type.scalar(polynomial)} = 0` : '';
      length += equation.length;
      // One that is far too long waits for more room.
      if (equation !== '' && length < 2 * characters) equations.push(equation);
      else left++;
    }
    if (equations.length > 0) groups.push({ degree, equations });
  }
  return { groups, left };
}

/** All order conditions without the series, in `settings.format`. */
export async function conditionsText({ answer }: Context, settings: Settings): Promise<string> {
  const format = await loadFormat(settings.format);
  if (!format.writeConditions) throw new RangeError(`${format.title} does not write conditions by themselves.`);
  return format.writeConditions(answer, answer.verdict?.conditions ?? [], settings);
}
