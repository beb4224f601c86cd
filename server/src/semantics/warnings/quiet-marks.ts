import { endOf, fileOf, type Span, startOf } from '../../text/span';

/** Lazarus's comment that hides the compiler's message at that place. */
export const QUIET_MARK = '{%H-}';

/** Whether the mark stands straight before or after the text. */
export function isQuieted(span: Span): boolean {
  const [file, start, end] = [fileOf(span), startOf(span), endOf(span)];
  const reach = QUIET_MARK.length + 1;
  return (
    file
      .slice(Math.max(0, start - reach), start)
      .trimEnd()
      .endsWith(QUIET_MARK) ||
    file
      .slice(end, Math.min(file.length, end + reach))
      .trimStart()
      .startsWith(QUIET_MARK)
  );
}
