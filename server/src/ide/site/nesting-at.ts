import type { Module } from '../../semantics/module';
import { openItemsAfter } from '../../syntax/open-items';
import type { SourceFile } from '../../text/source-file';
import { fileOf, startOf } from '../../text/span';
import { Place } from '../cursor';
import { levelsOf } from './levels';
import { Nesting, newLevel } from './nesting';
import { rootAt, type Root } from './roots';
import { type Word, wordsBetween } from './words';

// The tree of half-typed code is a guess just where the cursor is. So the parser is given only the words before the
// cursor, which no repair of the text after it can change, and is asked what it is in the middle of.

const MODULE_PARTS = ['program', 'unit', 'library', 'package', 'interface', 'implementation'];
const HEADINGS: Partial<Record<string, string>> = {
  interface: 'unit u; interface',
  implementation: 'unit u; interface implementation',
};

/** A declaration in another include is passed over: reading starts at the directive that brought it in. */
function wordsFrom(module: Module, root: Root | undefined, cursor: Place): Word[] {
  const starts = root
    ? new Place(module, fileOf(root.node), startOf(root.node)).offsets()
    : new Map([[module.file, 0]]);
  const stretches = [...cursor.offsets()];
  const first = stretches.findIndex(([holder]) => starts.has(holder));
  const inactive = module.syntax.inactiveSpans();
  return stretches
    .slice(0, first + 1)
    .reverse()
    .flatMap(([holder, end]) => wordsBetween(holder, starts.get(holder) ?? 0, end, inactive));
}

/** The words as a text with their lines and indentation, and the word at each offset of it. */
function layOut(heading: string, words: readonly Word[]): { text: string; wordAt: Map<number, Word> } {
  const wordAt = new Map<number, Word>();
  let text = heading;
  words.forEach((word, index) => {
    const { file, start, end } = word;
    const before = words[index - 1] as Word | undefined;
    const lineStart = file.lineStartAt(start);
    if (before?.file !== file || before.end <= lineStart) text += `\n${' '.repeat(start - lineStart)}`;
    else if (before.end < start) text += ' ';
    wordAt.set(text.length, word);
    text += word.text[0] === '&' ? word.text : file.slice(start, end);
  });
  return { text, wordAt };
}

function partAt(module: Module, root: Root): string {
  const { moduleKind } = module.syntax.head();
  if (moduleKind !== 'unit') return moduleKind;
  return root.isInHead ? 'interface' : 'implementation';
}

/** Reads from the last declaration that starts on an earlier line, so that a long file costs no more than a short one. */
export function nestingAt(module: Module, file: SourceFile, offset: number): Nesting {
  const root = rootAt(module, new Place(module, file, file.lineStartAt(offset) - 1));
  const words = wordsFrom(module, root, new Place(module, file, offset));
  const [part, section] = [root ? partAt(module, root) : '', root?.section?.keyword ?? ''];
  const heading = module.syntax.head().isBare ? '##' : (HEADINGS[part] ?? `${part} p;`);
  const { text, wordAt } = layOut(root ? `${heading} ${section}` : '', words);
  const { switches } = (root?.node ?? module.syntax.head().settled).origin;
  const wordsAt = (offsets: readonly number[]): Word[] => offsets.flatMap((at) => wordAt.get(at) ?? []);
  const items = openItemsAfter(text, module.options, switches).map(({ rule, own, previous }) => ({
    rule,
    own: wordsAt(own),
    previous: previous && wordsAt(previous),
  }));

  const startsPart = (word: Word, index: number): boolean =>
    MODULE_PARTS.includes(word.text) && (word.text === 'implementation' || (!root && isInHeading(words, index)));
  const first = words.findLastIndex(startsPart);
  const outermost = newLevel('module', words[first]?.text ?? part, undefined, section);
  // A `uses` clause can stand only before all else.
  const uses = words.slice(first + 1).find((word) => word.text === 'uses');
  if (uses) outermost.earlier = [[uses]];
  // Nothing is open after the final `end.`.
  if (items.length === 0) outermost.clause = words.slice(words.findLastIndex((word) => word.text === 'end'));
  return new Nesting(levelsOf(outermost, items));
}

const isInHeading = (words: readonly Word[], index: number): boolean =>
  index === 0 || (words[index].text === 'interface' && words[index - 1].text === ';');
