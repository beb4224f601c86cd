import { findingOf } from '../cli/findings';
import { listing as listingFormat } from '../cli/formats/listing';
import type { FileTool } from './tool';

export const listing: FileTool = function* ({ file, language }, setting) {
  const findings = (yield* language.diagnostics(file)).map((diagnostic) => findingOf(diagnostic, setting));
  const report = { file: setting.shown(file.path), text: file.text, findings };
  const text = listingFormat([report], { hasColour: false, locale: setting.locale });
  return { text, faults: [], reportsFaults: findings.some(({ severity }) => severity === 'error') };
};
