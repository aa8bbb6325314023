import { useEffect } from 'react';
import { createStore } from './store.ts';

/** The steps of the open view, which a clicker goes through. They count from 1. */
export interface ViewSteps {
  readonly step: number;
  readonly count: number;
  readonly goTo: (step: number) => void;
}

export const viewStepsStore = createStore<ViewSteps | undefined>(undefined);

export function useViewSteps(step: number | undefined, count: number, goTo: ViewSteps['goTo']): void {
  useEffect(() => {
    viewStepsStore.set(step === undefined ? undefined : { step, count, goTo });
    return () => viewStepsStore.set(undefined);
  }, [step, count, goTo]);
}
