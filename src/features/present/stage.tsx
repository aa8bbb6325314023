import * as Radix from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { Alert } from '../../page/controls.tsx';
import { BASIS_OPTIONS } from '../../page/fields/basis-field.tsx';
import { LongJobPrompt, useFault } from '../../page/fields/problems.tsx';
import { useJob } from '../../page/state/job.ts';
import { useSettings } from '../../page/state/settings.ts';
import { useWorkerQuery } from '../../page/state/worker.ts';
import { Scripted } from '../../page/tex.tsx';
import { Where } from '../formula/terms.tsx';
import Inspector from '../inspector/inspector.tsx';
import { COMMANDS, next, onFullScreenChange, previous, stepOut, useSwipe } from './actions.ts';
import { Controls, KeyList } from './controls.tsx';
import { leaveFullScreen } from './full-screen.ts';
import { SlideBody, SlideHeading } from './slide.tsx';
import './present.css';

export default function Stage() {
  const { present = 0, present_theme: theme, N, colour, row } = useSettings();
  const wanted = Math.min(present, N);
  const { value: slide, result, diagnostic } = useWorkerQuery('present', 'slide', [wanted, colour]);
  const fault = useFault() ?? diagnostic;
  const running = useJob((job) => !job.ending);
  const [keysShown, setKeysShown] = useState(false);
  const [opener] = useState(document.activeElement);
  const ref = useRef<HTMLDivElement>(null);
  const swipe = useSwipe(next, previous);

  useEffect(() => {
    document.addEventListener('fullscreenchange', onFullScreenChange);
    return () => {
      document.removeEventListener('fullscreenchange', onFullScreenChange);
      leaveFullScreen();
    };
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target, ctrlKey, metaKey, altKey, shiftKey, defaultPrevented } = event;
    if (defaultPrevented || ctrlKey || metaKey || altKey || (key === ' ' && target instanceof HTMLButtonElement))
      return;
    const command = COMMANDS.find(({ keys }) => keys.includes(key === ' ' && shiftKey ? 'pageup' : key.toLowerCase()));
    if (key === '?') setKeysShown(!keysShown);
    else if (command) command.run();
    else return;
    event.preventDefault();
  };

  const behind = running && (slide?.degree ?? -1) < wanted;
  const basis = BASIS_OPTIONS.find(({ value }) => value === result?.basis)?.label;
  const caption = result?.basis === 'words' ? 'Coefficients of words, not of brackets' : basis && `${basis} basis`;

  return (
    <Radix.Root open onOpenChange={() => (keysShown ? setKeysShown(false) : stepOut())}>
      <Radix.Portal>
        <Radix.Content
          ref={ref}
          className="stage"
          data-theme={theme}
          aria-describedby={undefined}
          onKeyDown={onKeyDown}
          onInteractOutside={(event) => event.preventDefault()}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            ref.current?.focus();
          }}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <Radix.Title className="visually-hidden">Presentation</Radix.Title>
          {/* A clicked term must not take the focus, or the arrow keys would move between terms. */}
          <div className="slide" {...swipe} onMouseDown={(event) => event.preventDefault()}>
            <div className="slide-top">
              {slide && <SlideHeading latex={slide.heading} />}
              <p className="slide-caption">{caption}</p>
            </div>
            {slide && result && <SlideBody slide={slide} result={result} />}
            {result && <Where result={result} />}
            {slide?.verdict && (
              <p className="slide-verdict">
                <Scripted text={slide.verdict} />
              </p>
            )}
            {fault && <Alert>{fault.message}</Alert>}
            <LongJobPrompt />
          </div>
          {row !== undefined && <Inspector row={row} />}
          {keysShown && <KeyList />}
          <Controls
            position={behind ? `Computing degree ${wanted}` : `Degree ${slide?.degree ?? 0} of ${N}`}
            keysShown={keysShown}
            onKeys={() => setKeysShown(!keysShown)}
          />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
