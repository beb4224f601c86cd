// Tells code that was commented out from prose, by the look of its lines.

const HEADER =
  /^(?:class\s+)?(?:procedure|function|constructor|destructor|operator|property)\s+[\w.]+\s*(?:[(:;[<]|read\b)/i;
const DECLARATION =
  /^(?:(?:var|const|type)\s+)?\w+(?:\s*,\s*\w+)*\s*(?::\s*\^?[\w.]+(?:\s*[[<=(].*|\s+of\s.*)?|=\s*\S.*);$/i;
const STATEMENT =
  /^(?:[\w.^[\]]+\s*:=.*|[\w.]+(?:\(.*\))?;|(?:if|while|for|with)\s.*\b(?:then|do)\b.*(?:;|begin)|begin|end[;.]?)$/i;
const STRUCTURE = /^\w+\s*=\s*(?:packed\s+)?(?:class|record|object|interface)\b\s*(?:\(.*\))?$/i;

const isCode = (line: string): boolean => [HEADER, DECLARATION, STATEMENT, STRUCTURE].some((form) => form.test(line));

const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.replace(/\/\/.*|\{[^}]*\}/g, '').trim())
    .filter(Boolean);

function isDead(text: string): boolean {
  const lines = linesOf(text);
  const last = lines.at(-1) ?? '';
  return lines.length > 0 && isCode(lines[0]) && (isCode(last) || last.endsWith(';'));
}

/**
 * Of a run of comments, those that document what follows. A declaration that was commented out takes the comments above
 * it along; a statement among prose is an example, and stays.
 */
export function withoutDeadCode(comments: readonly string[]): readonly string[] {
  if (isDead(comments.join('\n'))) return [];
  const declares = (text: string): boolean => isDead(text) && !STATEMENT.test(linesOf(text)[0]);
  return comments.slice(comments.findLastIndex(declares) + 1);
}
