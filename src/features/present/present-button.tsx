import { lazy } from 'react';
import { PALETTE } from '../../notation/palette.ts';
import { Button } from '../../page/controls.tsx';
import { setSettings, useSetting } from '../../page/state/settings.ts';
import type { StageProps } from './content.tsx';
import { enterFullScreen } from './full-screen.ts';

// KaTeX writes a colour into the element's own style, which only `!important` overrides.
const RULES = PALETTE.map(
  ({ light, dark }) => `.katex [style*='${light}'] { color: light-dark(${light}, ${dark}) !important; }`,
).join('\n');

/** Makes coloured generators follow the theme. */
export function GeneratorColours() {
  return <style>{RULES}</style>;
}

const Stage = lazy(() => import('./stage.tsx'));

export function PresentButton() {
  const present = (): void => {
    // Browsers allow it only during the click, so it cannot wait for the stage's code.
    enterFullScreen();
    setSettings({ present: 1, row: undefined, slide: undefined });
  };
  return (
    <Button tone="quiet" aria-haspopup="dialog" onClick={present}>
      Present
    </Button>
  );
}

export function Presentation(props: StageProps) {
  return useSetting('present') === undefined ? null : <Stage {...props} />;
}
