import { useMemo, useState } from 'react';
import { validSettings } from '../../../optimize/settings.ts';
import type { ReliabilityAnswer } from '../../../problems/reliability/answer.ts';
import { figuresOf, type ScaleFigures } from '../../../problems/reliability/figures.ts';
import { isQuick } from '../../../problems/reliability/glb-interval.ts';
import type { ScaleRow } from '../../../problems/reliability/jobs.ts';
import type { Scale } from '../../../problems/reliability/scales.ts';
import { useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import type { Solve } from '../page.ts';

export interface Correction {
  /** The share of the work that is done, while it runs. */
  readonly progress?: number;
  /** Present while a slow correction waits to be asked for. */
  start?(): void;
  cancel?(): void;
}

/** The figures of the items in use, with the glb's interval as soon as it is known. */
export function useFigures(
  { race, lead, answer }: Solve<ReliabilityAnswer>,
  name?: string,
  isWanted: boolean = true,
): {
  figures?: ScaleFigures;
  correction: Correction;
} {
  const { input, scores } = race;
  const { people, seed } = lead.options;
  const request = useMemo(
    () => ({ sample: { covariances: input.matrix, scores, people }, seed: validSettings({ seed }).seed }),
    [input, scores, people, seed],
  );
  const [asked, setAsked] = useState<typeof request>();
  const isAutomatic = useMemo(() => isQuick(request.sample), [request]);
  const isOn = isWanted && (isAutomatic || asked === request);
  const { value, failure, updates, isRunning } = useJob('interval', isOn ? request : undefined);
  const { result } = lead;
  const figures = useMemo(() => {
    const corrected = failure ? { lack: failure.message } : value;
    return result && answer && { ...figuresOf({ ...result, answer }, race), name, corrected };
  }, [result, answer, race, name, value, failure]);
  return {
    figures,
    correction: {
      progress: isRunning ? (updates.at(-1) ?? 0) : undefined,
      start: isOn ? undefined : () => setAsked(request),
      cancel: isRunning && !isAutomatic ? () => setAsked(undefined) : undefined,
    },
  };
}

export interface ScaleRows {
  /** In the order of the scales, and absent until it is measured. */
  readonly rows: readonly (ScaleRow | undefined)[];
  readonly isRunning: boolean;
}

/** Measures every scale. Choosing another changes none of them, so the last rows stay while they are measured again. */
export function useScaleRows(scales: readonly Scale[] | undefined, { lead }: Solve): ScaleRows {
  const reading = useSession((state) => state.reading);
  const options = useProject((state) => state.project.reading);
  const { people, seed } = lead.options;
  // biome-ignore lint/correctness/useExhaustiveDependencies: new options bring a new reading, and must wait for it
  const request = useMemo(
    () => reading && scales && { reading, options, scales, people, seed },
    [reading, scales, people, seed],
  );
  const { updates, isRunning } = useJob('scales', request);
  const [last, setLast] = useState(updates);
  if (!isRunning && last !== updates) setLast(updates);
  const rows = useMemo(() => {
    const known = last.length > 0 && isRunning ? last : updates;
    return scales?.map((scale) => known.findLast(({ name }) => name === scale.name)) ?? [];
  }, [scales, last, updates, isRunning]);
  return { rows, isRunning };
}
