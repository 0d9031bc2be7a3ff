import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { E2E } from './run.ts';

/** Written by `e2e/fixtures/formats/record.cjs`. Every later release has to read it whole, so it never changes. */
export const SAMPLE = join(E2E, 'fixtures/formats/format-1.txt');
export const SAMPLE_LINES = readFileSync(SAMPLE, 'utf8').trimEnd().split('\n');
