import * as Radix from '@radix-ui/react-dialog';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { Alert } from '../../page/controls.tsx';
import { useJob } from '../../page/state/job.ts';
import { useSettings } from '../../page/state/settings.ts';
import { viewStepsStore } from '../../page/state/steps.ts';
import { useStore } from '../../page/state/store.ts';
import { openTab } from '../../settings/keys/view.ts';
import Inspector from '../inspector/inspector.tsx';
import { COMMANDS, onFullScreenChange, stepOut } from './actions.ts';
import { Content, type StageProps } from './content.tsx';
import { Controls, KeyList } from './controls.tsx';
import { leaveFullScreen } from './full-screen.ts';
import { lectureOn, readLecture } from './lecture.ts';
import './present.css';

function usePosition(showsSeries: boolean, on: ReturnType<typeof lectureOn>): string {
  const { present = 0, N } = useSettings();
  const steps = useStore(viewStepsStore);
  const { ending, result } = useJob((job) => job);
  const wanted = showsSeries ? Math.min(present, N) : N;
  const done = Math.min(wanted, result?.doneDegree ?? 0);
  const within = steps
    ? `Step ${steps.step} of ${steps.count}`
    : showsSeries
      ? `Degree ${done} of ${N}`
      : `To degree ${done}`;
  const state = !ending && done < wanted ? `Computing degree ${wanted}` : within;
  return on ? `Slide ${on.number} of ${on.lecture.slides.length} · ${state}` : state;
}

export default function Stage({ View }: StageProps) {
  const settings = useSettings();
  const { present_theme: theme, row, lecture, slide } = settings;
  const on = lectureOn(settings);
  const read = !on && lecture !== undefined && slide !== undefined ? readLecture(lecture) : undefined;
  const position = usePosition(!View, on);
  const [keysShown, setKeysShown] = useState(false);
  const [opener] = useState(document.activeElement);
  const ref = useRef<HTMLDivElement>(null);

  // A control that has the focus may leave with its slide.
  useEffect(() => ref.current?.focus(), [slide]);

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
    // A slider keeps its arrows and a field its letters, but a clicker's own keys always work.
    if (target instanceof HTMLInputElement && !key.startsWith('Page')) return;
    const command = COMMANDS.find(({ keys }) => keys.includes(key === ' ' && shiftKey ? 'pageup' : key.toLowerCase()));
    if (key === '?') setKeysShown(!keysShown);
    else if (command) command.run();
    else return;
    event.preventDefault();
  };

  return (
    <Radix.Root open onOpenChange={() => (keysShown ? setKeysShown(false) : stepOut())}>
      <Radix.Portal>
        <Radix.Content
          ref={ref}
          className="stage"
          data-theme={theme}
          aria-describedby={undefined}
          data-view={View && openTab(settings)}
          onKeyDown={onKeyDown}
          onInteractOutside={(event) => event.preventDefault()}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            ref.current?.focus();
          }}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <Radix.Title className="visually-hidden">Presentation</Radix.Title>
          <Content key={on?.number} View={View} title={on?.lecture.slides[on.number - 1].title} />
          {read && 'fault' in read && <Alert>{read.fault}</Alert>}
          {row !== undefined && <Inspector row={row} />}
          {keysShown && <KeyList />}
          <Controls position={position} keysShown={keysShown} onKeys={() => setKeysShown(!keysShown)} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
