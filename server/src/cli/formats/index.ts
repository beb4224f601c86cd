import type { Format } from '../findings';
import { github } from './github';
import { json } from './json';
import { listing } from './listing';
import { sarif } from './sarif';
import { text } from './text';

/** What `check --format` takes. */
export const FORMATS: Readonly<Record<string, Format>> = { text, json, sarif, github, listing };
