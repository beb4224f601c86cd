import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { name, version } from '../../../../package.json';
import { findingsOf, type Format, type Place } from '../../reports/findings';

const LEVELS = { error: 'error', warning: 'warning', information: 'note', hint: 'note' } as const;

function locationOf({ file, line, column, endLine, endColumn }: Place): object {
  const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/');
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** SARIF 2.1.0, for code-scanning services. */
export const sarif: Format = (reports) => {
  const findings = findingsOf(reports);
  const rules = [...new Set(findings.map(({ code }) => code))].map((id) => ({ id }));
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    level: LEVELS[finding.severity],
    message: { text: finding.message },
    locations: [locationOf(finding)],
    relatedLocations: finding.related.map((place, id) => ({
      id,
      ...locationOf(place),
      message: { text: place.message },
    })),
  }));
  const run = { tool: { driver: { name, version, rules } }, columnKind: 'utf16CodeUnits', results };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
};
