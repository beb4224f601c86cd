import { isLevel, type Level } from '../../diagnostics/levels';
import { tokenAt } from '../../syntax/written-tokens';
import { Anchor } from '../../text/anchor';
import { changeSince, type Revision, type SourceFile } from '../../text/source-file';

/** A comment such as `// pascal-lsp: off unused-unit`, with the stretch of text that it governs. */
export interface LevelComment {
  readonly start: number;
  readonly end: number;
  /** Undefined for `default`, which undoes earlier comments. */
  readonly level: Level | undefined;
  /** Empty for all codes. */
  readonly codes: readonly string[];
}

const MARKER = 'pascal-lsp:';
const WORDS = /^[ \t]*([a-z]+)((?:[ \t,]+[a-z][a-z\d]*(?:-[a-z\d]+)*)*)/;

const markers = new WeakMap<SourceFile, { seen: Revision; anchors: readonly Anchor[] }>();

function search(file: SourceFile, start: number, end: number): Anchor[] {
  const text = file.slice(start, end);
  const anchors = [];
  for (let at = text.indexOf(MARKER); at >= 0; at = text.indexOf(MARKER, at + 1))
    anchors.push(new Anchor(file, start + at));
  return anchors;
}

/** Where the marker stands in a file. After an edit only the changed text is searched. */
function markersIn(file: SourceFile): readonly Anchor[] {
  const known = markers.get(file);
  if (known && !known.seen.next) return known.anchors;
  const change = known ? changeSince(known.seen) : { start: 0, inserted: file.length };
  const [start, end] = [Math.max(0, change.start - MARKER.length + 1), change.start + change.inserted];
  const old = known?.anchors ?? [];
  const anchors = [
    ...old.filter(({ base }) => base < start),
    ...search(file, start, Math.min(file.length, end + MARKER.length)),
    ...old.filter(({ base }) => base > end),
  ];
  markers.set(file, { seen: file.revision, anchors });
  return anchors;
}

function commentAt(file: SourceFile, offset: number): LevelComment | undefined {
  const token = tokenAt(file, offset);
  const words = token?.kind === 'comment' && WORDS.exec(file.slice(offset + MARKER.length, token.end));
  if (!words) return undefined;
  const [, verb, list] = words;
  const codes = list.split(/[ \t,]+/).filter((code) => code !== '');
  if (verb === 'ignore') {
    const { line } = file.positionAt(offset);
    const isAlone = file.lineText(line).trim() === file.slice(token.start, token.end).trim();
    const target = isAlone ? line + 1 : line;
    return { start: file.lineStart(target), end: file.lineStart(target + 1), level: 'off', codes };
  }
  if (verb !== 'default' && !isLevel(verb)) return undefined;
  return { start: token.start, end: Infinity, level: verb === 'default' ? undefined : verb, codes };
}

/** In the order of the text. */
export const levelCommentsIn = (file: SourceFile): LevelComment[] =>
  markersIn(file).flatMap(({ base }) => commentAt(file, base) ?? []);
