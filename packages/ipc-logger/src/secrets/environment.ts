// The second line of defense: secrets in the environment are recognized by value, and masked under any name.
import { holdSecrets } from './known-values';
import { patternGeneration } from './names';
import { isLikelySecret, secretsOf } from './variables';

/** The environment is read before every line, as long as that uses no more than this share of the time. */
const READING_SHARE = 0.001;
const READING_BURST_MS = 10;
/** The environment is always read again after this time, whatever that costs. */
const MAX_AGE_MS = 100;
/** Reading one value scans all variables. Above this number, those with ordinary names are read in rotation. */
const MANY_VARIABLES = 256;
const ORDINARY_PER_READING = 32;

type Variables = Readonly<Record<string, string | undefined>>;

/** A variable of this process, as it was last read. */
interface Variable {
  value: string | undefined;
  isLikelySecret: boolean;
  release: (() => void) | undefined;
}

const { now } = Date;
const { uptime } = process;
const current = new Map<string, Variable>();
let judgedBy = patternGeneration();
let budgetMs = READING_BURST_MS;
let readAt = 0;
let nextOrdinary = 0;

/** Masks the secrets among `variables` at least until the function that it returns is called. */
export function learnSecrets(variables: Variables): () => void {
  return holdSecrets(Object.keys(variables).flatMap((name) => secretsOf(name, variables[name])));
}

function setVariable(name: string, value: string | undefined): void {
  const secrets = secretsOf(name, value);
  const release = secrets.length > 0 ? holdSecrets(secrets) : undefined;
  current.get(name)?.release?.();
  current.set(name, { value, isLikelySecret: isLikelySecret(name), release });
}

/** Takes a copy of this process's environment as it started. Its secrets stay masked even if a variable is removed. */
export function learnStartEnvironment(variables: Variables): void {
  judgedBy = patternGeneration();
  for (const name of Object.keys(variables)) {
    setVariable(name, variables[name]);
    if (current.get(name)?.release) holdSecrets(secretsOf(name, variables[name]));
  }
  // The copy may be old, and what has been set since may be removed before the first line.
  readEnvironment();
}

function forgetRemoved(names: ReadonlySet<string>): void {
  for (const [name, { release }] of current) {
    if (names.has(name)) continue;
    release?.();
    current.delete(name);
  }
}

function readEnvironment(): void {
  // `Object.keys` and `for in` would also look each name up.
  const names = Object.getOwnPropertyNames(process.env);
  const firstOrdinary = nextOrdinary < names.length ? nextOrdinary : 0;
  nextOrdinary = firstOrdinary + (names.length > MANY_VARIABLES ? ORDINARY_PER_READING : names.length);
  names.forEach((name, index) => {
    const known = current.get(name);
    if (known?.isLikelySecret === false && (index < firstOrdinary || index >= nextOrdinary)) return;
    const value = process.env[name];
    if (!known || value !== known.value) setVariable(name, value);
  });
  if (current.size > names.length) forgetRemoved(new Set(names));
}

/** Node has no event for a new variable, so the environment is read again. */
export function refreshSecrets(): void {
  const time = now();
  const age = Math.abs(time - readAt);
  const budget = Math.min(READING_BURST_MS, budgetMs + age * READING_SHARE);
  if (budget <= 0 && age < MAX_AGE_MS) return;
  const started = uptime();
  readEnvironment();
  budgetMs = Math.max(-READING_BURST_MS, budget - (uptime() - started) * 1000);
  readAt = time;
}

/** New patterns may make more names secret. The next line reads the environment in any case. */
export function judgeVariablesAgain(): void {
  if (judgedBy !== patternGeneration()) for (const [name, { value }] of current) setVariable(name, value);
  judgedBy = patternGeneration();
  budgetMs = READING_BURST_MS;
}
