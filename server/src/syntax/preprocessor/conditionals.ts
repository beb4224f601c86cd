import { preprocessor } from '../../diagnostics/catalogue/preprocessor';
import { anchoredSpan } from '../../text/anchor';
import { endOf, startOf, textOf, type Span } from '../../text/span';
import { Token } from '../lexer/token';
import { holds } from './condition';
import type { Preprocessor } from './preprocessor';
import type { WrittenDirective } from './written-directive';
import { hasOption } from './switch-directives';

type Role = 'if' | 'elseif' | 'else' | 'endif';

const ROLES = new Map<string, Role>([
  ['if', 'if'],
  ['ifdef', 'if'],
  ['ifndef', 'if'],
  ['ifopt', 'if'],
  ['elseif', 'elseif'],
  ['else', 'else'],
  ['endif', 'endif'],
  ['ifend', 'endif'],
]);
const MAC_ROLES = new Map<string, Role>([
  ['ifc', 'if'],
  ['elifc', 'elseif'],
  ['elsec', 'else'],
  ['endc', 'endif'],
]);

/** After so many conditionals with no end, the rest of the text is left skipped rather than read again for each. */
const MOST_REOPENED = 8;

export const mayAskAboutDeclarations = (word: string): boolean => /^(?:if|elseif|setpe\w+)$/.test(word);

/** The symbol that a directive's argument starts with, in upper case. */
export const symbolIn = (argument: string): string => /^\w*/.exec(argument)?.[0].toUpperCase() ?? '';

export function roleOf(source: Preprocessor, word: string): Role | undefined {
  return ROLES.get(word) ?? (source.state.switches.dialect.hasSetcDirectives ? MAC_ROLES.get(word) : undefined);
}

export function isTrue(source: Preprocessor, directive: WrittenDirective): boolean {
  const { word, argument, span } = directive;
  if (word === 'ifopt') return hasOption(source.state.switches, argument.toLowerCase());
  if (word !== 'ifdef' && word !== 'ifndef') return holds(source, directive);
  const symbol = symbolIn(argument);
  if (!symbol) source.report(preprocessor.symbolExpected, span, word);
  return source.lookUp(symbol).isDefined === (word === 'ifdef');
}

/** Skips to the next directive of the same conditional, and notes the text between as inactive. */
function skipBranch(source: Preprocessor, after: Span): WrittenDirective | undefined {
  let from = endOf(after);
  const noteUpTo = (end: number): void => {
    if (end > from) source.notes.push({ kind: 'inactive', value: anchoredSpan(source.frame.file, from, end) });
  };
  for (let depth = 0; ;) {
    if (source.skipToDirective() === Token.EndOfFile) {
      noteUpTo(source.frame.file.length);
      from = endOf(source.frame.includedAt ?? after);
      if (!source.leaveInclude()) return undefined;
      source.isEntangled = true;
      continue;
    }
    const role = roleOf(source, source.directiveWord());
    if (role === 'if') depth++;
    else if (role && depth === 0) {
      const directive = source.takeDirective();
      noteUpTo(startOf(directive.span));
      return directive;
    } else if (role === 'endif') depth--;
    source.index++;
  }
}

function enter(source: Preprocessor, opener: Span, isInElse: boolean): void {
  source.setConditionals({ top: { opener, isInElse }, rest: source.state.conditionals });
}

/** Skips branches from `from` on: up to the first whose condition holds if `isSeeking`, and else to the end. */
function skipBranches(source: Preprocessor, opener: Span, from: Span, isSeeking: boolean): void {
  const { frame } = source;
  const noteCount = source.notes.length;
  for (let next = skipBranch(source, from); next; next = skipBranch(source, next.span)) {
    const role = roleOf(source, next.word);
    if (role === 'endif') return;
    if (isSeeking && (role === 'else' || isTrue(source, next))) return enter(source, opener, role === 'else');
  }
  // With no end in sight, reading on as if the directive were not there keeps the rest of the file alive.
  source.isEntangled = true;
  if (source.spent.openConditionals++ < MOST_REOPENED) {
    source.notes.length = noteCount;
    source.seek(frame, endOf(from));
  }
  source.report(preprocessor.openConditional, opener, textOf(opener));
}

/** Obeys the directive if it is part of a conditional, and tells whether it was. */
export function obeyConditional(source: Preprocessor, directive: WrittenDirective): boolean {
  const role = roleOf(source, directive.word);
  if (!role) return false;
  const { span } = directive;
  const open = source.state.conditionals;
  if (role === 'if') {
    if (isTrue(source, directive)) enter(source, span, false);
    else skipBranches(source, span, span, true);
  } else if (!open) source.report(preprocessor.noConditional, span, directive.word.toUpperCase());
  else if (role !== 'endif' && open.top.isInElse) source.report(preprocessor.afterElse, span);
  else {
    source.setConditionals(open.rest);
    if (role !== 'endif') skipBranches(source, open.top.opener, span, false);
  }
  return true;
}

/** Call at the end of the text. */
export function reportOpenConditionals(source: Preprocessor): void {
  for (let open = source.state.conditionals; open; open = open.rest) {
    source.report(preprocessor.openConditional, open.top.opener, textOf(open.top.opener));
  }
}
