import type { ReactNode } from 'react';
import type { LectureEntry } from '../catalogue.ts';
import type { Caption } from '../lecture.ts';

/** A run of steps as the hall presents it: one of our figures, or a user's lecture across several. */
export interface Programme {
  readonly title: string;
  readonly steps: readonly Caption[];
  goToStep(step: number): void;
  /** The figure that comes after the last step, while presenting. */
  readonly following?: LectureEntry;
  /** What could not be read. */
  readonly fault?: string;
  readonly isEmbedded: boolean;
  /** Heads the Share menu. */
  readonly links: ReactNode;
  readonly footer: ReactNode;
}
