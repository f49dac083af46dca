import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Typeface } from '../../export/print-fonts.ts';
import type { Naming } from '../../plot/print.ts';

export type PaletteName = 'screen' | 'bright' | 'greys';

export interface FigureSettings {
  /** In millimetres. */
  readonly width: number;
  /** Three quarters of the width unless given; for a table or many bars, what they need. */
  readonly height?: number;
  /** The type size, in points. */
  readonly points: number;
  readonly dotsPerInch: number;
  readonly typeface: Typeface;
  readonly palette: PaletteName;
  readonly naming: Naming;
  readonly showsWorking: boolean;
}

export const USUAL_SETTINGS: FigureSettings = {
  width: 140,
  points: 8,
  dotsPerInch: 600,
  typeface: 'serif',
  palette: 'screen',
  naming: 'screen',
  showsWorking: false,
};

/** They last for the visit, so that a paper's figures match. */
export const useFigureSettings: UseBoundStore<StoreApi<FigureSettings>> = create<FigureSettings>(() => USUAL_SETTINGS);

export const heightOf = ({ width, height }: FigureSettings): number => height ?? Math.round(0.75 * width);
