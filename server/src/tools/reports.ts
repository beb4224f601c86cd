import { findingOf } from '../reports/findings';
import { listing as listingFormat } from '../reports/listing';
import { checkStyle } from '../textbook/style/style';
import { parseErrors } from './syntax-tools';
import { describeFaults, type FileTool, requirePascal } from './tool';

export const listing: FileTool = function* ({ file, language }, setting) {
  const findings = (yield* language.diagnostics(file)).map((diagnostic) => findingOf(diagnostic, setting));
  const report = { file: setting.shown(file.path), text: file.text, findings };
  const text = listingFormat([report], { hasColour: false, locale: setting.locale });
  return { text, faults: [], reportsFaults: findings.some(({ severity }) => severity === 'error') };
};

export const style: FileTool = function* (source, setting) {
  requirePascal(source, setting);
  const faults = yield* parseErrors(source, setting);
  const findings = yield* checkStyle(setting.workspace, source.file);
  return { text: describeFaults(findings, setting), faults, reportsFaults: findings.length > 0 };
};
