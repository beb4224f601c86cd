import type { Module } from '../../semantics/module';
import { keyOf } from '../../syntax/names';
import { tokenAt, type WrittenToken } from '../../syntax/written-tokens';
import type { SourceFile } from '../../text/source-file';
import { spanIn } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { Site } from '../site/site';
import { lastText } from '../site/words';
import { directiveCandidates } from './compiler-directives';
import { expectedClass, expectedTypes, recordFieldsAt } from './expected-type';
import { bodyCandidates, overrideCandidates } from './header-candidates';
import { intentAt, type QualifiedIntent } from './intent';
import { keywordCandidates } from './keywords';
import { matcherFor, rankCandidates } from './ranking';
import { type Candidate, type Completions, Distance } from './suggestion';
import { SymbolCandidates } from './symbol-candidates';
import { unitCandidates, unusedUnitCandidates } from './unit-candidates';
import { usageAround } from './usage';
import { visibleSymbols } from './visible-symbols';

/** With fewer letters, names from unused units are noise. */
const LEAST_FOR_UNUSED_UNITS = 2;
/** No name is longer. */
const REACH = 256;

/** The word around a cursor. */
interface Typing {
  readonly start: number;
  readonly end: number;
  /** Its letters before the cursor. */
  readonly prefix: string;
  /** The text of the line after it. */
  readonly rest: string;
}

function typingAt(file: SourceFile, offset: number, letter = '[\\p{L}\\d_]'): Typing {
  const before = file.slice(Math.max(0, offset - REACH), offset);
  const [prefix] = new RegExp(`(?<!${letter})${letter}*$`, 'u').exec(before)!;
  const [, suffix, rest] = new RegExp(`^(${letter}*)(.*)`, 'u').exec(file.slice(offset, offset + REACH))!;
  return { start: offset - prefix.length, end: offset + suffix.length, prefix, rest };
}

/** Whether the cursor is inside a token rather than after it. */
function isInside(file: SourceFile, token: WrittenToken, offset: number): boolean {
  return offset < token.end || token.isMalformed || file.slice(token.start, token.start + 2) === '//';
}

function fieldCandidates(site: Site, symbols: SymbolCandidates, isBeforeColon: boolean): Candidate[] | undefined {
  return recordFieldsAt(site)?.map((symbol, distance) => {
    const { name, suggest } = symbols.of({ symbol, distance });
    return { name, distance, suggest: () => ({ ...suggest(), text: isBeforeColon ? name : `${name}: ` }) };
  });
}

function completeNames(
  workspace: Workspace,
  site: Site,
  intent: QualifiedIntent,
  typing: Typing,
): Omit<Completions, 'span'> {
  const { wanted, qualifier, before, keywords = '' } = intent;
  const { prefix, rest } = typing;
  const isValue = wanted === 'value' || wanted === 'field' || wanted === 'accessor';
  const expected = isValue ? expectedTypes(site, before) : expectedClass(site, before);
  const symbols = new SymbolCandidates(site, intent, expected, /^\s*[(<]/.test(rest));
  const fields = wanted === 'field' && !qualifier && fieldCandidates(site, symbols, /^\s*:/.test(rest));
  if (fields) return rankCandidates(fields, prefix);

  const isMember = qualifier !== undefined || lastText(before) === 'inherited';
  // Names are filtered as they are gathered, so the list holds only for these letters.
  const matches = matcherFor(prefix);
  const visible = visibleSymbols(site, intent, matches);
  const usage = usageAround(site.file, site.offset, prefix);
  const own = visible.map((symbol) => symbols.of(symbol));
  if (isMember || wanted === 'label' || wanted === 'accessor') {
    const { items, isIncomplete } = rankCandidates(own, prefix, usage);
    return { items, isIncomplete: isIncomplete || prefix !== '' };
  }

  own.push(...keywordCandidates(site, keywords, prefix, expected).filter(({ name }) => matches(name)));
  if (prefix.length < LEAST_FOR_UNUSED_UNITS) return { ...rankCandidates(own, prefix, usage), isIncomplete: true };
  const keys = new Set(visible.map(({ symbol }) => symbol.key));
  const unused = unusedUnitCandidates(workspace, site, wanted, prefix, (name) => keys.has(keyOf(name)));
  const { path } = site.module.file;
  const awaitsIndex = workspace.unitIndex.known(path).isComplete ? undefined : path;
  return { ...rankCandidates(own.concat(unused), prefix, usage), isIncomplete: true, awaitsIndex };
}

function completeCode(workspace: Workspace, module: Module, file: SourceFile, offset: number): Completions {
  const typing = typingAt(file, offset);
  const start = file.slice(typing.start - 1, typing.start) === '&' ? typing.start - 1 : typing.start;
  const site = new Site(module, file, start);
  const intent = intentAt(site);
  const { wanted, qualifier, before, keywords = '' } = intent;
  const listing = (candidates: readonly Candidate[], word = typing): Completions => ({
    span: spanIn(file, word.start, word.end),
    ...rankCandidates(candidates, word.prefix),
  });
  const isAlone = /^\s*(?:$|\/\/)/.test(typing.rest);
  switch (wanted) {
    case 'unit': {
      const dotted = typingAt(file, offset, '[\\p{L}\\d_.]');
      const candidates = unitCandidates(workspace, site, file.slice(dotted.start, dotted.end));
      return { ...listing(candidates, dotted), awaitsIndex: module.file.path };
    }
    case 'body':
      return listing(bodyCandidates(site, before, qualifier ?? [], isAlone));
    case 'override':
    case undefined: {
      const overrides = wanted && !qualifier ? overrideCandidates(site, before, isAlone) : [];
      const later = overrides.map((candidate) => ({ ...candidate, distance: Distance.Keyword + 1 }));
      return listing([...keywordCandidates(site, keywords, typing.prefix, []), ...later]);
    }
    default:
      return { span: spanIn(file, typing.start, typing.end), ...completeNames(workspace, site, intent, typing) };
  }
}

/** What may be written at an offset; undefined inside a comment, a string or a number. */
export function complete(workspace: Workspace, file: SourceFile, offset: number): Completions | undefined {
  const module = workspace.moduleOf(file);
  if (!module) return undefined;
  // How comments nest is known once the file has been parsed.
  module.checkDeclarations();
  const token = offset > 0 ? tokenAt(file, offset - 1) : undefined;
  if (token?.kind === 'integer' || token?.kind === 'real') return undefined;
  if (token?.kind !== 'comment' && token?.kind !== 'directive' && token?.kind !== 'string')
    return completeCode(workspace, module, file, offset);
  if (!isInside(file, token, offset))
    return token.kind === 'string' ? undefined : completeCode(workspace, module, file, offset);

  const { start, end, prefix } = typingAt(file, offset);
  const before = /^(?:\{|\(\*)\$(.*)$/s.exec(file.slice(token.start, start))?.[1];
  if (before === undefined) return undefined;
  return { span: spanIn(file, start, end), ...rankCandidates(directiveCandidates(module, before, prefix), prefix) };
}
