import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import { nearestNames } from '../../text/nearest-names';
import type { Span } from '../../text/span';

export const respell = (written: string, places: readonly Span[], names: readonly string[], shortest?: number): Fix[] =>
  nearestNames(written, names, shortest).map((text) => ({
    title: fixTitles.changeTo,
    args: [text],
    edits: places.map((span) => ({ span, text })),
  }));
