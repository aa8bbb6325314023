import { countOf } from '../../basics/english.ts';
import { Prose, Tex } from '../../page/tex.tsx';
import type { Equation, Ledger, LedgerRow, Passage } from './passages.ts';

function EquationView({
  equation: { left, groups, goesOn },
  relation,
}: {
  readonly equation: Equation;
  readonly relation: string;
}) {
  return (
    <div className="equation">
      <span className="breakable">
        <Tex latex={`${left} ${relation}{}`} />
      </span>
      <div className="breakable">
        {groups.map(({ pieces, omitted }, place) => (
          <span key={place} className="of-one-degree">
            {pieces.map((piece, at) => (
              <Tex key={at} latex={piece} />
            ))}
            {omitted > 0 && <span className="muted">+ {countOf(omitted, 'more term')}</span>}
            {goesOn && place === groups.length - 1 && <Tex latex="{}+ \cdots" />}
          </span>
        ))}
      </div>
    </div>
  );
}

function Row({ row: { label, cells } }: { readonly row: LedgerRow }) {
  return (
    <tr>
      <th scope="row">
        <Tex latex={label} />
      </th>
      {cells.map((cell, place) => (
        <td key={place} data-zero={cell === '0'}>
          {cell && <Tex latex={cell} />}
        </td>
      ))}
    </tr>
  );
}

function LedgerView({ ledger: { caption, words, rows, total, omitted } }: { readonly ledger: Ledger }) {
  return (
    <div className="ledger" role="group" aria-label="Sum in columns" tabIndex={0}>
      <table>
        <caption>
          <Prose text={caption} />
          {omitted > 0 && ` (${countOf(omitted, 'more word')} not shown)`}
        </caption>
        <thead>
          <tr>
            <td />
            {words.map((word) => (
              <th key={word} scope="col">
                <Tex latex={word} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => (
            <Row key={place} row={row} />
          ))}
        </tbody>
        <tfoot>
          <Row row={total} />
        </tfoot>
      </table>
    </div>
  );
}

export function PassageView({ passage, relation }: { readonly passage: Passage; readonly relation: string }) {
  if (passage.kind === 'equation') return <EquationView equation={passage} relation={relation} />;
  if (passage.kind === 'ledger') return <LedgerView ledger={passage} />;
  if (passage.kind === 'heading') return <h3>{passage.text}</h3>;
  return (
    <p className="breakable">
      <Prose text={passage.text} />
    </p>
  );
}
