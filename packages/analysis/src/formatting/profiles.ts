import type { Profile } from '../computed/profiles';
import { percentText } from './numbers';

export const INLINING_HINT = 'V8 may count a function that it has inlined as part of its caller.';

/** As in "82% in render, 9% in parse". Code in libraries counts for the application's function that called it. */
export function sharesText({ functions }: Profile): string {
  return functions.map(({ frame, share }) => `${percentText(share)} in ${frame.function}`).join(', ');
}
