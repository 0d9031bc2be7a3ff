import type { RULES } from './rules';
import type { FindingBase, Rule } from './rules/rule';

type FindingOf<OneRule> =
  OneRule extends Rule<infer Kind, infer _Found, infer Values>
    ? FindingBase & { kind: Kind; values: Values; consequences?: Finding[] }
    : never;

/** One problem that `doctor` reports. Checking its `kind` gives the type of its `values`. */
export type Finding = FindingOf<(typeof RULES)[number]>;

/** The name of a type of finding, such as `worker-died`. */
export type FindingKind = Finding['kind'];
