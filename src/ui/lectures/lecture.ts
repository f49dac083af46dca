import type { ComponentType } from 'react';
import type { ZodType } from 'zod';

export interface Caption {
  readonly title: string;
  /** A sentence or two, with TeX between dollar signs. */
  readonly text: string;
  readonly formula?: string;
  /** With it the step waits at the start of its stretch, while the class marks where a method will end. */
  readonly question?: string;
}

export interface GuidedStep<State> extends Caption {
  /** What differs from the step before. Coming to a step undoes the user's changes, so that its text is true. */
  readonly state?: Partial<State>;
  /** The stretch of the timeline to play on arrival; `Infinity` is its end. Without it, the end is shown. */
  readonly play?: readonly [from: number, to: number];
  /** Keeps the controls on show while presenting, as the last step does. */
  readonly isFreePlay?: boolean;
}

export interface Readout {
  /** May hold TeX between dollar signs. */
  readonly label: string;
  readonly value: string;
  /** A lesser number after the value, with TeX; give it to all readouts or to none. */
  readonly note?: string;
  /** A method's id: the readout is then marked with that method's line. */
  readonly method?: string;
}

/** One moment of a figure. */
export interface Scene<State, Model> {
  readonly state: State;
  readonly model: Model;
  /** The place on the timeline, from 0 to its length; fractions lie between steps. */
  readonly time: number;
  /** The class is guessing where a method will end, so the figure must not give that away. */
  readonly isAsking?: boolean;
}

export interface FigureProps<State, Model> extends Scene<State, Model> {
  update(change: Partial<State>): void;
}

export interface Timeline<State, Model> {
  length(model: Model, state: State): number;
  /** What is happening, in a few plain words: "cycle 2: project onto K₁". */
  describe(scene: Scene<State, Model>): string;
  /** Steps a second at this time; 1.5 unless given. */
  pace?(scene: Scene<State, Model>): number;
}

export interface Lecture<State, Model> {
  /** Of the state in addresses. Raise it only with a schema that still reads every older state. */
  readonly version: number;
  /** The state is plain JSON, and holds all that the user can change, the camera too. */
  readonly schema: ZodType<State>;
  readonly initial: State;
  /** The last is free play. */
  readonly steps: readonly GuidedStep<State>[];
  /** Parts of the state whose numbers glide from one step to the next instead of jumping. */
  readonly glides?: readonly (keyof State)[];
  /** A hook that runs the solvers. It is called when the state changes, and not as time passes. */
  useModel(state: State): Model;
  readonly timeline?: Timeline<State, Model>;
  /** Fills its box, a positioned element. */
  readonly Figure: ComponentType<FigureProps<State, Model>>;
  readonly Controls?: ComponentType<Omit<FigureProps<State, Model>, 'time'>>;
  readouts(scene: Scene<State, Model>): readonly Readout[];
  /** The figure in words, for those who cannot see it. */
  summary(scene: Scene<State, Model>): string;
}

/** The state with which a step opens. */
export function stateAtStep<State>(
  { initial, steps }: Pick<Lecture<State, unknown>, 'initial' | 'steps'>,
  step: number,
): State {
  return Object.assign({}, initial, ...steps.slice(0, step + 1).map(({ state }) => state));
}

export function isFreePlay(steps: readonly GuidedStep<unknown>[], step: number): boolean {
  return steps[step].isFreePlay ?? step === steps.length - 1;
}

/** Checks a lecture against its own types, then hides them, so that all lectures fit one catalogue. */
export function defineLecture<State, Model>(lecture: Lecture<State, Model>): Lecture<unknown, unknown> {
  return lecture as unknown as Lecture<unknown, unknown>;
}
