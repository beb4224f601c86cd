import type { Format } from '../../reports/findings';
import { listing } from '../../reports/listing';
import { text } from '../../reports/text';
import { github } from './github';
import { json } from './json';
import { sarif } from './sarif';

/** What `check --format` takes. */
export const FORMATS: Readonly<Record<string, Format>> = { text, json, sarif, github, listing };
