import { type Context, createContext } from 'react';

/** Which items are named: those that the screen names, as many as can be, only the lit ones, or none. */
export type Naming = 'screen' | 'all' | 'chosen' | 'none';

/** What is asked of a plot that is laid out for paper. */
export interface Print {
  readonly naming: Naming;
  /** The methods' rings, tails and cursors. In SVG they have the class `working`. */
  readonly showsWorking: boolean;
  /** The user's titles, by the ones that they replace. */
  readonly titles: ReadonlyMap<string, string>;
  /** The same figure on the screen. */
  readonly original: Element | null;
}

/** Nothing on the screen. */
export const PrintContext: Context<Print | undefined> = createContext<Print | undefined>(undefined);

export function retitled(title: string, print: Print | undefined): string {
  return print?.titles.get(title) ?? title;
}

/** The attributes by which the figure dialog finds a title, and knows what to call it. */
export function titleMark(title: string, of: string): Record<string, string> {
  return { 'data-title': title, 'data-title-of': of };
}
