import { findingsOf, type Format } from '../../reports/findings';

export const json: Format = (reports) =>
  `${JSON.stringify(
    findingsOf(reports).map((finding) => ({ ...finding, sourceLine: undefined })),
    undefined,
    2,
  )}\n`;
