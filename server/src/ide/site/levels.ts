import type { OpenItem } from '../../syntax/open-items';
import { words } from '../../syntax/parser/directive-words';
import { HEADER_PREFIXES, headerKeyword, type Level, newLevel } from './nesting';
import { hasWord, lastText, type Word } from './words';

// Describes the parser's open items by their words, which is how completion and signature help look at them.

/** An open item with its tokens as words. */
export interface Item extends Pick<OpenItem, 'rule'> {
  readonly own: Word[];
  readonly previous: Word[] | undefined;
}

const FLAVORS = words('record class object interface dispinterface');
const BEFORE_TYPE = words('= >= packed bitpacked');
const ENDS_BRACKETS = words('begin end then do until');

const lastIndexOf = (clause: readonly Word[], ...texts: string[]): number =>
  clause.findLastIndex(({ text }) => texts.includes(text));

/** Adds words to the top level. A bracket opens a level until it is closed, and a `;` ends a clause. */
function extend(levels: Level[], added: readonly Word[]): void {
  for (const word of added) {
    while (ENDS_BRACKETS.has(word.text) && levels[levels.length - 1].kind === 'brackets' && !isInAnonymous(levels)) {
      levels.pop();
      levels[levels.length - 1].clause.push({ ...word, text: ')', kind: 'symbol', end: word.start });
    }
    if ((word.text === ')' || word.text === ']') && levels[levels.length - 1].kind === 'brackets') levels.pop();
    const top = levels[levels.length - 1];
    if (word.text !== ';') top.clause.push(word);
    else {
      top.followsHeader ||= top.kind !== 'brackets' && headerKeyword(top.clause) !== undefined;
      top.earlier = top.kind === 'brackets' ? [...top.earlier, top.clause] : [top.clause];
      top.clause = [];
    }
    if (word.text === '(' || word.text === '[') levels.push(newLevel('brackets', word.text, word));
  }
}

const isInAnonymous = (levels: readonly Level[]): boolean =>
  lastIndexOf(levels[levels.length - 1].clause, 'procedure', 'function') >= 0;

/** A level that starts at a word of the top clause, and takes the words after it. */
function splitOff(top: Level, index: number, kind: Level['kind'], section = ''): Level {
  const opener = top.clause.at(index);
  return { ...newLevel(kind, opener?.text ?? '', opener, section), clause: top.clause.splice(index + 1) };
}

function flavorIndex(clause: readonly Word[]): number {
  const isFlavor = ({ text }: Word, index: number): boolean =>
    FLAVORS.has(text) || (text === 'helper' && clause[index - 1]?.text === 'type');
  return clause.findLastIndex(isFlavor);
}

function statementsLevel(top: Level): Level {
  const last = lastText(top.clause);
  if (last !== 'of' && last !== 'else' && last !== 'otherwise') return newLevel('statements', last, top.clause.at(-1));
  const level = splitOff(top, lastIndexOf(top.clause, 'case', 'except'), 'statements');
  if (level.part !== 'case') return { ...level, clause: [] };
  const selector = level.clause.slice(0, lastIndexOf(level.clause, 'of'));
  return { ...level, section: last === 'of' ? last : 'else', earlier: [selector], clause: [] };
}

/** The level whose clauses are the items of a list, if that is not the top one. */
function levelOfList(top: Level, { rule, own, previous }: Item, isOutermost: boolean): Level | undefined {
  const last = lastText(top.clause);
  if (!rule || isOutermost || (top.kind === 'brackets' && !last)) return undefined;
  if (rule.isSection || (rule.holdsMembers && last === 'of')) {
    Object.assign(top, { section: rule.isSection ? last || top.section : '', clause: [], followsHeader: false });
    return undefined;
  }
  if (rule.holdsDeclarations) return { ...newLevel('routine', ''), followsHeader: !previous && own.length === 0 };
  if (!rule.holdsMembers) return statementsLevel(top);
  const level = splitOff(top, flavorIndex(top.clause), 'structure', 'heading');
  const isPastHeading = previous ?? own.some(({ text }) => text !== 'helper');
  return isPastHeading ? { ...level, section: '', clause: [] } : level;
}

/** Looks back at the item before the current one. */
function follow(top: Level, previous: readonly Word[], takesBareHeaders: boolean): void {
  const past = newLevel(top.kind, top.part);
  extend([past], previous);
  if (top.part !== 'case') top.earlier = past.earlier;
  top.followsHeader = takesBareHeaders && past.followsHeader;
  // These start a header, although the parser has found none after them.
  if (previous.every(({ text }) => HEADER_PREFIXES.has(text))) top.clause = [...previous];
}

/** The levels for a construct whose list has not begun: the parser is still in its first words. */
function openHeads(levels: Level[]): void {
  const depth = levels.findLastIndex(({ kind }) => kind !== 'brackets');
  const [host, top] = [levels[depth], levels[levels.length - 1]];
  const { clause } = host;
  const [asm, selector, flavor] = [lastIndexOf(clause, 'asm'), lastIndexOf(clause, 'case'), flavorIndex(clause)];
  const isOpen = (index: number): boolean => index >= 0 && !hasWord(clause.slice(index), 'end');
  if (isOpen(asm)) levels.splice(depth + 1, Infinity, newLevel('asm', 'asm', clause[asm]));
  else if (host.kind === 'statements') {
    if (isOpen(selector)) levels.splice(depth + 1, 0, splitOff(host, selector, 'statements'));
    openAnonymousHeader(levels, depth);
  } else if (host.kind === 'structure' && lastText(clause) === 'strict' && host === top) {
    Object.assign(host, { section: 'strict', clause: [] });
  } else if (isOpen(flavor) && clause[flavor + 1]?.text !== 'of') {
    const startsType = clause[flavor].text === 'helper' || BEFORE_TYPE.has(clause[flavor - 1]?.text);
    if (startsType) levels.splice(depth + 1, 0, splitOff(host, flavor, 'structure', 'heading'));
  }
}

function openAnonymousHeader(levels: Level[], from: number): void {
  const keywordOf = ({ clause }: Level): number => lastIndexOf(clause, 'procedure', 'function');
  const isInHeader = (level: Level): boolean => keywordOf(level) > lastIndexOf(level.clause, 'begin');
  const depth = levels.findLastIndex((level, index) => index >= from && isInHeader(level));
  if (depth < 0) return;
  const header = levels[depth].clause.splice(keywordOf(levels[depth]));
  levels.splice(depth + 1, 0, { ...newLevel('routine', 'anonymous', header[0]), clause: header });
}

/** `module` is the outermost level, as it is before the items. */
export function levelsOf(module: Level, items: readonly Item[]): Level[] {
  const levels = [module];
  for (const item of items) {
    const level = levelOfList(levels[levels.length - 1], item, item === items[0]);
    if (level) levels.push(level);
    const top = levels[levels.length - 1];
    if (item.previous) follow(top, item.previous, top.kind === 'structure' || top.part === 'interface');
    if (item.own.length > 0) top.followsHeader = false;
    if (item === items[0] && item.own.length > 0) top.section = '';
    extend(levels, item.own);
  }
  openHeads(levels);
  return levels;
}
