import { use } from 'react';
import { WORKBENCH } from '../../../state/own-lectures/stored.ts';
import { findLecture } from '../catalogue.ts';
import type { Lecture } from '../lecture.ts';

export type Figure = Lecture<unknown, unknown>;

const loading: Map<string, Promise<Figure | undefined>> = new Map();

/** Nothing for an id that is not one of our figures. */
export function loadFigure(id: string): Promise<Figure | undefined> {
  const figure = loading.get(id) ?? Promise.resolve(findLecture(id)?.load()).then((module) => module?.default);
  loading.set(id, figure);
  return figure;
}

/** Suspends until all are there, so that no later step waits. */
export function useFigures(ids: readonly string[]): ReadonlyMap<string, Figure | undefined> {
  const promises = [...new Set(ids)].map((id) => [id, loadFigure(id)] as const);
  return new Map(promises.map(([id, figure]) => [id, use(figure)]));
}

export type Workbench = typeof import('./WorkbenchStep.tsx');

let workbench: Promise<Workbench> | undefined;

export function loadWorkbench(): Promise<Workbench> {
  workbench ??= import('./WorkbenchStep.tsx').then((module) => module.isReady.then(() => module));
  return workbench;
}

/** Only a lecture with a step in the workbench loads it. */
export function useWorkbench(ids: readonly string[]): Workbench | undefined {
  return ids.includes(WORKBENCH) ? use(loadWorkbench()) : undefined;
}
