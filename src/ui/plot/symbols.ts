import {
  type SymbolType,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3-shape';

const SYMBOLS: readonly SymbolType[] = [
  symbolCircle,
  symbolSquare,
  symbolTriangle,
  symbolDiamond,
  symbolCross,
  symbolStar,
  symbolWye,
];

export const SYMBOL_COUNT: number = SYMBOLS.length;

/** Path data about the origin, with the area of a circle of that radius. */
export function symbolPath(kind: number, radius: number): string {
  return symbol(SYMBOLS[kind % SYMBOLS.length], Math.PI * radius ** 2)() ?? '';
}
