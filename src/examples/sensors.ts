import { seededRandom } from '../linalg/random.ts';

const [COLUMNS, ROWS]: readonly number[] = [10, 7];
const SPACING: number = 10;
const REACH: number = 24;

/** Metres between the sensors on a field with a bay in it, as a list of the pairs in radio range. */
export function sensorDistances(noisePercent: number): string {
  const random = seededRandom(3);
  const sensors = Array.from({ length: COLUMNS * ROWS }, (_, k) => [k % COLUMNS, Math.floor(k / COLUMNS)])
    .filter(([column, row]) => column < 3 || row < 2 || row > 4)
    .map((cell) => cell.map((place) => SPACING * (place + 0.7 * random.uniform())));
  const pairs = sensors.flatMap(([x, y], i) =>
    sensors.slice(0, i).flatMap(([u, v], j) => {
      const exact = Math.hypot(x - u, y - v);
      const measured = exact * Math.exp((noisePercent / 100) * random.normal());
      return exact < REACH ? `s${j + 1},s${i + 1},${Number(measured.toPrecision(14))}` : [];
    }),
  );
  return ['from,to,metres', ...pairs].join('\n');
}
