import { countOf, countText } from '../../basics/english.ts';
import { Button } from '../../page/controls.tsx';
import { shownDigits } from '../../page/state/display.ts';
import { selectRows, useSelection } from '../../page/state/selection.ts';
import { setSettings, useSettings } from '../../page/state/settings.ts';
import { isFiltered, NO_FILTERS } from '../../settings/table-rows.ts';
import type { Result } from '../../threads/protocol.ts';
import { copyExport } from '../export/copy-export.ts';

interface FooterProps {
  readonly count: number;
  readonly result: Result;
  readonly helpId: string;
}

export function Footer({ count, result, helpId }: FooterProps) {
  const settings = useSettings();
  const selection = useSelection();
  const selected = selection.size;
  const copySelected = (): void =>
    copyExport(`LaTeX of ${countOf(selected, 'row')}`, {
      result,
      settings: { ...settings, latex_digits: shownDigits({ settings }), format: 'latex' },
      scope: [...selection],
    });
  const filtered = isFiltered(settings);
  return (
    <>
      <div className="row">
        <p className="muted" aria-live="polite">
          {filtered && `${countText(count)} of `}
          {countOf(result.dimension, 'row')}
          {selected > 0 && `, ${countText(selected)} selected`}
        </p>
        {filtered && (
          <Button tone="quiet" onClick={() => setSettings(NO_FILTERS)}>
            Clear filters
          </Button>
        )}
        {selected > 0 && (
          <Button tone="quiet" onClick={copySelected}>
            Copy selected as LaTeX
          </Button>
        )}
        {selected > 0 && (
          <Button tone="quiet" onClick={() => selectRows([])}>
            Clear selection
          </Button>
        )}
      </div>
      <p className="muted" id={helpId}>
        Shift-click a heading to sort by several. Select rows with Ctrl- or Shift-click, or Space. Arrow keys move,
        Enter chooses, L and R go to the factors.
        {settings.coefficient_style === 'primes' && ' A number in ⟨ ⟩ was too hard to split.'}
      </p>
    </>
  );
}
