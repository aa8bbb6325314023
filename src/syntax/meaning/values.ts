import * as P from '../../algebra/scalars/polynomial.ts';
import { plainNames } from '../../notation/spelling.ts';
import { Fault, reporting } from '../faults.ts';
import type { SymbolUse } from '../formula.ts';
import { parseDefinition, readStatements } from '../parser/statements.ts';
import type { Definition, Syntax } from '../parser/syntax.ts';
import { exact, type Scalar } from './arithmetic.ts';
import type { Constants } from './constants.ts';
import { Expander } from './definitions.ts';
import { lower } from './lower.ts';
import { scalarsFix } from './roles.ts';

/** An expanded tree whose symbols are i and the given scalars. */
export function lowerScalar(syntax: Syntax, constants: Constants, scalars: readonly string[] = []): Scalar {
  return lower(syntax, {
    constants,
    scalarOf({ name, span }) {
      if (name !== 'i' && !scalars.includes(name)) throw new Fault('not-a-number', span);
      return exact(name === 'i' ? P.I : P.symbol(name));
    },
  }).constant;
}

export interface Values {
  readonly values: ReadonlyMap<string, Scalar>;
  /** Those that give a value to one of the symbols. */
  readonly definitions: readonly Definition[];
  readonly unused: readonly string[];
}

/** Reads the setting `values`, such as `t=1/2; b=1-a`. A value may use other values and the remaining scalars. */
export function readValues(text: string, symbols: readonly SymbolUse[], constants: Constants): Values {
  return reporting('values', text, () => {
    const { statements, around } = readStatements(text, () => false, plainNames(symbols));
    const all = statements.map((statement) => {
      const definition = parseDefinition(statement, around, 'not-a-value');
      if (definition.head.operands.length > 0) throw new Fault('not-a-value', statement.span);
      return definition;
    });
    const expander = new Expander(all);
    const scalars = symbols.filter(({ role }) => role === 'scalar').map(({ plain }) => plain);
    const values = new Map<string, Scalar>();
    for (const { head } of all) {
      const role = symbols.find(({ plain }) => plain === head.name)?.role;
      if (role === 'generator')
        throw new Fault(
          'value-for-generator',
          head.span,
          [],
          [scalarsFix(`${head.name} is a scalar`, [...scalars, head.name])],
        );
      if (role) values.set(head.name, lowerScalar(expander.expand(head), constants, scalars));
    }
    const unused = new Set(expander.unused);
    return { values, definitions: all.filter(({ head }) => !unused.has(head.name)), unused: [...unused] };
  });
}
