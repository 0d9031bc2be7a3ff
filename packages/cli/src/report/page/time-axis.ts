import { element } from './dom';
import type { View } from './view';

/** In seconds. */
const CLOCK_STEPS = [15, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200];
const MAX_CHART_TICKS = 4;
/** A label further to the right would not fit. */
const LABELLED_SHARE = 0.85;

function roundStep(micros: number): number {
  if (micros > 10e6)
    return (CLOCK_STEPS.find((each) => each * 1e6 >= micros) ?? Math.ceil(micros / 86_400e6) * 86_400) * 1e6;
  const power = 10 ** Math.floor(Math.log10(micros));
  return ([1, 2, 5, 10].find((multiple) => multiple * power >= micros) as number) * power;
}

/** Round times from `from` to `to`, at least `minStep` apart, with their labels. */
export function ticksOf(view: View, from: number, to: number, minStep: number): { time: number; label: string }[] {
  const step = roundStep(minStep);
  const offset = (view.data.start + view.data.zone.minutes * 60e6) % step;
  const spansDays = view.date(from) !== view.date(to) && step >= 60e6;
  const ticks = [];
  for (let time = Math.ceil((from + offset) / step) * step - offset; time < to; time += step) {
    const clock = view.clock(time, step >= 1e6 ? 0 : step >= 1000 ? 3 : 6);
    ticks.push({ time, label: spansDays ? `${view.date(time)} ${clock.slice(0, 5)}` : clock });
  }
  return ticks;
}

/** The axis below a chart of the whole trace. */
export function timeAxis(view: View): HTMLElement {
  const { length } = view.data;
  const marks = ticksOf(view, 0, length * LABELLED_SHARE, length / MAX_CHART_TICKS).map(({ time, label }) => {
    const mark = element('span', '', label);
    mark.style.left = `${(time / length) * 100}%`;
    return mark;
  });
  return element('div', 'axis quiet', ...marks);
}
