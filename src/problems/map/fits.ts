export type FitId = 'metric' | 'ordinal' | 'robust' | 'classical';

export interface FitCard {
  readonly id: FitId;
  /** As people search for it. */
  readonly name: string;
  /** When to use it, in a line. */
  readonly advice: string;
  /** What its axes are called, before their numbers. */
  readonly axisWord: string;
}

export const FITS: Readonly<Record<FitId, FitCard>> = {
  metric: {
    id: 'metric',
    name: 'Metric MDS (SMACOF stress)',
    advice: 'For measured distances: the map keeps their sizes as well as it can.',
    axisWord: 'axis',
  },
  ordinal: {
    id: 'ordinal',
    name: 'Non-metric MDS (NMDS)',
    advice: 'For species counts and ratings: the map keeps only the order of the distances.',
    axisWord: 'NMDS',
  },
  robust: {
    id: 'robust',
    name: 'Robust MDS',
    advice: 'For tables with typos: it lists wrong distances, and is not bent by them.',
    axisWord: 'axis',
  },
  classical: {
    id: 'classical',
    name: 'Classical MDS (PCoA)',
    advice: 'For ordered axes, each with its share of the variation. It needs no search.',
    axisWord: 'PCo',
  },
};

export const DEFAULT_FIT: FitId = 'metric';
export const DEFAULT_DIMENSION: number = 2;
