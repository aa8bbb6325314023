import type { Bracket } from '../../algebra/word.ts';
import { Tex } from '../../page/tex.tsx';

interface Point {
  readonly x: number;
  readonly y: number;
}

interface TreeLayout {
  /** The generators from left to right. Leaf k stands at x = k + 1/2, y = 0. */
  readonly leaves: readonly number[];
  /** One for each commutator, the whole last. */
  readonly forks: readonly { readonly top: Point; readonly left: Point; readonly right: Point }[];
}

/** A fork stands over the middle of its leaves, as high as they are wide. So all edges have one slope, and none cross. */
export function layOutTree(bracket: Bracket): TreeLayout {
  const leaves: number[] = [];
  const forks: TreeLayout['forks'][number][] = [];
  const place = (node: Bracket): Point => {
    const start = leaves.length;
    if (typeof node === 'number') return { x: leaves.push(node) - 0.5, y: 0 };
    const [left, right] = node.map(place);
    const top = { x: (start + leaves.length) / 2, y: leaves.length - start - 1 };
    forks.push({ top, left, right });
    return top;
  };
  place(bracket);
  return { leaves, forks };
}

interface BracketTreeProps {
  readonly bracket: Bracket;
  /** Each generator's LaTeX. */
  readonly letters: readonly string[];
}

const TALLEST_EM = 7;

export function BracketTree({ bracket, letters }: BracketTreeProps) {
  const { leaves, forks } = layOutTree(bracket);
  const height = leaves.length - 1;
  const at = ({ x, y }: Point): string => `${x} ${height - y}`;
  return (
    <div className="bracket-tree" role="img" aria-label={`Bracket tree with ${leaves.length} leaves`} tabIndex={0}>
      <div style={{ gridTemplateColumns: `repeat(${leaves.length}, 1fr)`, width: `${2.75 * leaves.length}em` }}>
        <svg
          viewBox={`0 0 ${leaves.length} ${height}`}
          preserveAspectRatio="none"
          style={{ height: `${Math.min(1.4 * height + 0.5, TALLEST_EM)}em` }}
        >
          <path d={forks.map(({ left, top, right }) => `M${at(left)}L${at(top)}L${at(right)}`).join('')} />
          <path className="forks" d={forks.map(({ top }) => `M${at(top)}h0.0001`).join('')} />
        </svg>
        {leaves.map((generator, place) => (
          <Tex key={place} latex={letters[generator]} />
        ))}
      </div>
    </div>
  );
}
