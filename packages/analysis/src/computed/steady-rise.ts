// Detects a steady rise up to the end of a series of memory readings. It compares the lowest reading of each part of
// a period, since garbage only ever adds to a reading.

const PARTS = 4;
/** Two readings for each part. With a heartbeat every 10 s, a rise shows after 80 s at the most. */
export const MIN_READINGS = 8;
const WINDOW_FACTOR = 1.5;
/** Each part must rise by this share of the mean, and the last one by more, since a warm-up slows down. */
const MIN_STEP_SHARE = 0.25;
const MIN_LAST_STEP_SHARE = 0.5;
/** A smaller expected rise cannot be distinguished from noise. */
const NOISE_BYTES = 16 * 2 ** 20;
/** An earlier peak is looked for in this many lengths of the window. */
const EARLIER_WINDOWS = 3;

/** A rise, by the indexes of the lowest readings in its first, its second and its last part. */
export interface Rise {
  first: number;
  second: number;
  last: number;
}

/** The index of the lowest value from `from` up to but not including `to`. */
function lowestIn(values: Float64Array, from: number, to: number): number {
  let lowest = from;
  for (let index = from + 1; index < to; index++) if (at(values, index) < at(values, lowest)) lowest = index;
  return lowest;
}

function at(values: Float64Array, index: number): number {
  return values[index] ?? NaN;
}

/** The largest amount that was added between two readings and never freed. */
function largestJump(values: Float64Array, from: number): number {
  let [jump, floor] = [0, at(values, values.length - 1)];
  for (let index = values.length - 2; index >= from; index--) {
    jump = Math.max(jump, floor - at(values, index));
    floor = Math.min(floor, at(values, index));
  }
  return jump;
}

/** Looks at the shortest end of the series in which the rise would have to show. */
function hasLevelledOff(values: Float64Array, { first, last }: Rise): boolean {
  const perReading = (at(values, last) - at(values, first)) / (last - first);
  const length = Math.max(2, Math.ceil(Math.max(NOISE_BYTES, 1.5 * largestJump(values, first)) / perReading));
  const end = values.length;
  if (2 * length > end - first) return false;
  const rise =
    at(values, lowestIn(values, end - length, end)) - at(values, lowestIn(values, end - 2 * length, end - length));
  return rise < perReading * length * MIN_STEP_SHARE;
}

/** Whether about as much was in use shortly before, and was freed. Then this is the next tooth of a sawtooth. */
function wasFreedBefore(values: Float64Array, from: number, partLength: number, level: number): boolean {
  const earliest = Math.max(0, from - EARLIER_WINDOWS * PARTS * partLength);
  for (let end = from; end - partLength >= earliest; end -= partLength)
    if (at(values, lowestIn(values, end - partLength, end)) >= level) return true;
  return false;
}

function riseInLast(values: Float64Array, partLength: number, minBytes: number): Rise | undefined {
  const from = values.length - PARTS * partLength;
  const lows = Array.from({ length: PARTS }, (_, part) =>
    lowestIn(values, from + part * partLength, from + (part + 1) * partLength),
  );
  const [first = 0, second = 0, third = 0, last = 0] = lows;
  const rise = { first, second, last };
  const between = (earlier: number, later: number): number => at(values, later) - at(values, earlier);
  const meanStep = between(first, last) / (PARTS - 1);
  const isSteady =
    between(first, last) >= minBytes &&
    Math.min(between(first, second), between(second, third)) >= meanStep * MIN_STEP_SHARE &&
    between(third, last) >= meanStep * MIN_LAST_STEP_SHARE;
  if (!isSteady || hasLevelledOff(values, rise)) return undefined;
  return wasFreedBefore(values, from, partLength, at(values, last) - meanStep) ? undefined : rise;
}

/** The longest steady rise of at least `minBytes` that lasts until the last reading. */
export function steadyRiseOf(values: Float64Array, minBytes: number): Rise | undefined {
  const minPartLength = MIN_READINGS / PARTS;
  let partLength = Math.floor(values.length / PARTS);
  for (; partLength >= minPartLength; partLength = Math.min(partLength - 1, Math.ceil(partLength / WINDOW_FACTOR))) {
    const rise = riseInLast(values, partLength, minBytes);
    if (rise) return rise;
  }
  return undefined;
}
