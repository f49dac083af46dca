/** A kind of scale: the level of each of its answers, by key. */
export interface Scale {
  readonly levels: ReadonlyMap<string, number>;
  /** Whether it runs from a negative pole through 0 to a positive one. */
  readonly isBipolar?: boolean;
  /** The levels of its usual forms, shortest first. An answer that nobody gave still takes its place in them. */
  readonly forms?: readonly (readonly number[])[];
  /** The code of its lowest answer, where that is not 1. */
  readonly start?: number;
}

/** What is left of an answer without its case and punctuation. */
export function keyOf(word: string): string {
  const key = word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
  return key || word;
}

/** From the weakest to the strongest. The empty one is the pole alone. */
const INTENSITIES: readonly string[] = [
  'slightly|a little|mildly',
  'somewhat|partly|partially|tend to|rather|fairly|more or less',
  'moderately',
  '',
  'mostly|quite|mainly',
  'very|highly',
  'strongly|very much|a lot',
  'very strongly|extremely|completely|totally|definitely|fully|absolutely|entirely',
];
const MIDDLES: readonly string[] = ['neutral', 'neither', 'undecided', 'uncertain', 'unsure', 'not sure', 'no opinion'];

function bipolar(low: string, high: string): Scale {
  const between = [`${high} nor ${low}`, `${low} nor ${high}`, `${high} or ${low}`, `${low} or ${high}`];
  const middles = [...MIDDLES, ...between.map((both) => `neither ${both}`)];
  const levels = new Map(middles.map((key) => [key, 0]));
  for (const [k, synonyms] of INTENSITIES.entries()) {
    for (const word of synonyms.split('|')) {
      for (const [pole, level] of [
        [low, -k - 1],
        [high, k + 1],
      ] as const) {
        levels.set(`${word} ${pole}`.trim(), level).set(`${pole} ${word}`.trim(), level);
      }
    }
  }
  return { levels, isBipolar: true };
}

/** Levels are parted by commas, and synonyms by bars. */
function ladder(rungs: string, forms: readonly string[] = [], start?: number): Scale {
  const all = rungs.split(', ');
  const levels = new Map(all.flatMap((synonyms, k) => synonyms.split('|').map((key): [string, number] => [key, k])));
  const whole = [all.map((_, k) => k)];
  const levelsOf = (form: string): number[] => form.split(', ').map((key) => levels.get(key) as number);
  return { levels, forms: forms.length > 0 ? forms.map(levelsOf) : whole, start };
}

function degrees(quality: string): Scale {
  const rungs =
    'not at all #|not #, slightly #|not very #|a little #, somewhat #|moderately #|fairly #, #, very #, extremely #';
  const form = 'not #, slightly #, moderately #, very #, extremely #';
  return ladder(rungs.replaceAll('#', quality), [form.replaceAll('#', quality)]);
}

export const YES_NO: Scale = ladder('no|incorrect|wrong, yes|correct', [], 0);

export const SCALES: readonly Scale[] = [
  bipolar('disagree', 'agree'),
  bipolar('dissatisfied', 'satisfied'),
  bipolar('unlikely', 'likely'),
  bipolar('inaccurate', 'accurate'),
  bipolar('untrue', 'true'),
  bipolar('unimportant', 'important'),
  bipolar('uncharacteristic', 'characteristic'),
  bipolar('difficult', 'easy'),
  ladder(
    'never, almost never|hardly ever|very rarely, rarely|seldom, occasionally|once in a while, sometimes, about half the time, fairly often|quite often, often|frequently, usually|most of the time, very often|very frequently, almost always|nearly always, always|all the time',
    [
      'never, rarely, sometimes, often, always',
      'never, rarely, sometimes, often, very often',
      'never, almost never, sometimes, fairly often, very often',
      'never, sometimes, about half the time, most of the time, always',
    ],
  ),
  ladder('not at all, several days, more than half the days|over half the days, nearly every day', [], 0),
  ladder('none of the time, a little of the time|rarely, some of the time, often, most of the time, all of the time', [
    'none of the time, a little of the time, some of the time, most of the time, all of the time',
    'none of the time, rarely, some of the time, often, all of the time',
  ]),
  ladder(
    'not at all|very slightly or not at all, very little, a little|a little bit|slightly, somewhat, moderately|a moderate amount, quite a bit, a lot|very, very much|a great deal, extremely|completely',
    [
      'not at all, a little, moderately, quite a bit, extremely',
      'not at all, a little, somewhat, quite a bit, very much',
    ],
  ),
  ladder('very poor|very bad|terrible, poor|bad, fair|average|acceptable, good, very good, excellent', [
    'poor, fair, good, very good, excellent',
    'very poor, poor, fair, good, very good',
  ]),
  ladder('none|absent, mild, moderate, severe, very severe|extreme', ['none, mild, moderate, severe'], 0),
  ...['important', 'confident', 'useful', 'likely', 'satisfied', 'true'].map(degrees),
  YES_NO,
];

const NO_ANSWER: RegExp =
  /^(?:(?:i )?(?:dont|do not) know|(?:i )?prefer not to (?:say|answer|respond)|not applicable|does not apply|no answer|no response|refused|dk|skipped)$/;

/** Whether the word declines the question. */
export function isNoAnswer(word: string): boolean {
  return NO_ANSWER.test(keyOf(word));
}

export function isOnScale(word: string): boolean {
  const key = keyOf(word);
  return SCALES.some(({ levels }) => levels.has(key));
}

/** The number that an answer carries: "4 - Agree", "Agree (4)", or LimeSurvey's "A4" and "AO04". */
export function numberIn(word: string): number | undefined {
  const glued = /^(\d)[-–.:)](\p{L}.*)/u.exec(word);
  if (glued && isOnScale(glued[2])) return Number(glued[1]);
  const found = /^(-?\d{1,2})(?: ?= ?| [-–:] |[.:)] | \()\p{L}|\p{L} ?\((-?\d{1,2})\)$|^A(\d)$|^AO(\d\d)$/u.exec(word);
  return found ? Number(found[1] ?? found[2] ?? found[3] ?? found[4]) : undefined;
}

export function isAnswer(word: string): boolean {
  return word.length < 80 && (isOnScale(word) || numberIn(word) !== undefined);
}
