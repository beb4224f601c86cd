// Writes the pages of docs/ that are made from the code.
import { writeFileSync } from 'node:fs';
import { diagnosticsPage } from './diagnostics-page';

writeFileSync('docs/diagnostics.md', diagnosticsPage());
