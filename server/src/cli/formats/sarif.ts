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

/** A single brace would start a placeholder, and `[text](place)` would be a link. */
const messageOf = (text: string): object => ({
  text: text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]'),
});

/** SARIF 2.1.0, for code-scanning services. */
export const sarif: Format = (reports, _style, failures = []) => {
  const findings = findingsOf(reports);
  const rules = [...new Set(findings.map(({ code }) => code))].map((id) => ({ id }));
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: [locationOf(finding)],
    relatedLocations: finding.related.map((place, id) => ({
      id,
      ...locationOf(place),
      message: messageOf(place.message),
    })),
  }));
  const toolExecutionNotifications = failures.map((failure) => ({ level: 'error', message: messageOf(failure) }));
  const invocations = [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }];
  const run = { tool: { driver: { name, version, rules } }, invocations, columnKind: 'utf16CodeUnits', results };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
};
