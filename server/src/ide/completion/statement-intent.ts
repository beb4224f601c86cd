import { words } from '../../syntax/parser/directive-words';
import { awaitsElse, type Level } from '../site/nesting';
import type { Site } from '../site/site';
import { endsOperand, hasWord, lastText, type Word } from '../site/words';
import type { Intent } from './intent';

const STATEMENTS = 'begin if for while repeat case with try raise inherited goto asm';
const OPERATORS = 'and or xor div mod shl shr in is as';
const VALUE: Intent = { wanted: 'value', keywords: 'not nil inherited specialize' };
export const AFTER_OPERAND: Intent = { keywords: OPERATORS };

const PRECEDES_STATEMENT = words('then else do');
const CLOSERS: Partial<Record<string, string>> = {
  repeat: 'until',
  try: 'except finally',
  initialization: 'finalization end',
};

/** The words of the innermost statement: those after the last `then`, `else`, `do` or label. */
export function ownWords(clause: readonly Word[]): readonly Word[] {
  const own = clause.slice(clause.findLastIndex(({ text }) => PRECEDES_STATEMENT.has(text)) + 1);
  const colon = own.findIndex(({ text }) => text === ':');
  const isLabel = colon > 0 && !own.slice(0, colon).some(({ text }) => ['on', 'var', 'const'].includes(text));
  return isLabel ? own.slice(colon + 1) : own;
}

export const isInCaseLabel = (level: Level, clause: readonly Word[]): boolean =>
  level.section === 'of' && !hasWord(clause, ':');

function closersOf({ part, section, earlier }: Level): string {
  const takesElse = section === 'of' || (part === 'except' && earlier[0]?.[0]?.text === 'on');
  return `${CLOSERS[part] ?? 'end'}${takesElse ? ' else' : ''}`;
}

/** The word that must come after the expression being written, if any must. */
function continuation(level: Level, own: readonly Word[]): string | undefined {
  if (level.part === 'case' && !level.section) return 'of';
  const first = own[0]?.text;
  if (first === 'if') return 'then';
  if (first === 'while' || first === 'with' || first === 'on') return 'do';
  if (first !== 'for') return undefined;
  if (own.some(({ text }) => text === 'to' || text === 'downto' || text === 'in')) return 'do';
  return hasWord(own, ':=') ? 'to downto' : 'in';
}

function afterOperand(site: Site, level: Level, clause: readonly Word[], own: readonly Word[]): Intent {
  const needed = continuation(level, own);
  if (needed) return { keywords: needed === 'in' ? needed : `${needed} ${OPERATORS}` };
  const enders = `${awaitsElse(clause) ? 'else ' : ''}${closersOf(level)}`;
  const isValue = own.some(({ text }) => text === ':=' || text === 'until');
  const keywords = `${enders} ${isValue ? OPERATORS : ''}`;
  if (site.isOnLine(clause.at(-1))) return { keywords };
  // On a new line the `;` may simply not be there yet.
  return { wanted: 'statement', keywords: `${keywords} ${STATEMENTS}` };
}

export function statementIntent(site: Site, clause: readonly Word[]): Intent {
  const { top } = site.nesting;
  const last = lastText(clause);
  if (last === 'is' || last === 'as' || last === 'specialize') return { wanted: last === 'is' ? 'value' : 'type' };
  if (top.kind === 'brackets') return endsOperand(clause.at(-1)) ? AFTER_OPERAND : VALUE;
  if (last === 'goto') return { wanted: 'label' };
  if (last === 'var' || last === 'const') return {};

  if (isInCaseLabel(top, clause)) {
    if (endsOperand(clause.at(-1))) return {};
    return { wanted: 'value', keywords: clause.length ? '' : closersOf(top) };
  }
  const own = ownWords(clause);
  const isSelector = top.part === 'case' && !top.section;
  if (own.length === 0 && !isSelector) {
    const { hasInlineVariables, isUnion } = site.switches.dialect;
    const declaring = hasInlineVariables && !isUnion ? 'var const' : '';
    const inList = clause.length ? '' : `${closersOf(top)} ${declaring}`;
    return { wanted: 'statement', keywords: `${top.part === 'except' ? 'on ' : ''}${STATEMENTS} ${inList}` };
  }
  const isHandler = top.part === 'except' && own[0]?.text === 'on';
  if (last === ':' || (isHandler && own.length === 1)) return { wanted: 'type', keywords: isHandler ? '' : 'string' };
  return endsOperand(clause.at(-1)) ? afterOperand(site, top, clause, own) : VALUE;
}
