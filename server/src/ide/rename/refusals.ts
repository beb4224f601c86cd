import { renaming } from '../../diagnostics/catalogue/renaming';
import { type Argument, type Locale, type Phrase, render } from '../../diagnostics/diagnostic';
import { findDirective, type PascalSymbol } from '../../semantics/model/symbols';
import { RESERVED_WORDS } from '../../syntax/lexer/token';
import { fileOf, type Span, startOf } from '../../text/span';
import { baseName, pathsOf } from '../../workspace/file-names';
import type { Workspace } from '../../workspace/workspace';
import type { Mention } from '../cursor';
import { declaringSpan } from '../definition';
import { isConfined, originalOf } from '../search/identity';
import { isUnder } from '../search/source-texts';

/** A sentence for the user, before its language is known. */
export type Notice = (locale: Locale) => string;

export const notice =
  (text: Phrase, ...args: Argument[]): Notice =>
  (locale) =>
    render(text, args, locale);

export const placeText = (span: Span): string =>
  `${baseName(fileOf(span).path)}:${fileOf(span).positionAt(startOf(span)).line + 1}`;

function isLibrary(workspace: Workspace, path: string): boolean {
  const { fpcSources, lazarus } = workspace.projects.installedTools();
  return [workspace.host.shippedUnits, fpcSources, lazarus].some((root) => root && isUnder(workspace, root, path));
}

/**
 * Whether a rename may change a file: one in a workspace folder, or beside an open file when there is no folder.
 * An open file that lies elsewhere may be changed when no other module can see the name.
 */
export function mayChange(workspace: Workspace, { symbol, cursor }: Mention, path: string): boolean {
  const { folders } = workspace.configuration;
  if (folders.some((folder) => isUnder(workspace, folder, path))) return true;
  if (isLibrary(workspace, path)) return false;
  const { dirname } = pathsOf(workspace.host);
  if (folders.length === 0) return [...workspace.openFiles].some((file) => dirname(file.path) === dirname(path));
  return workspace.isOpen(path) && isConfined(symbol, cursor.module);
}

const ENUMERATOR_MEMBERS = /^(?:getenumerator|movenext|current)$/i;

/** Whether it is a part of the pattern that `for ... in` looks for. */
function isFoundByLoops({ owner, text, kind }: PascalSymbol): boolean {
  if (!owner || (kind !== 'routine' && kind !== 'property') || !ENUMERATOR_MEMBERS.test(text)) return false;
  const names = new Set(
    owner.lineage().flatMap(({ members }) => members.symbols.map((each) => each.text.toLowerCase())),
  );
  return text.toLowerCase() === 'getenumerator' || (names.has('movenext') && names.has('current'));
}

function isLinkedByName(symbol: PascalSymbol): boolean {
  const declaration =
    symbol.kind === 'routine' ? symbol.declaration.signature : symbol.kind === 'variable' && symbol.declaration;
  if (!declaration || !('directives' in declaration)) return false;
  const body = symbol.kind === 'routine' ? symbol.module?.tail().binder.implemented.get(symbol) : undefined;
  const directives = [...declaration.directives, ...(body?.declaration.signature.directives ?? [])];
  const has = (word: string): boolean => findDirective(directives, word) !== undefined;
  return (has('external') || has('cvar')) && !has('name') && !has('index');
}

/** Why the mentioned symbol cannot have any other name. */
export function refusalOfSymbol(workspace: Workspace, mention: Mention): Notice | undefined {
  const symbol = originalOf(mention.symbol);
  const declared = declaringSpan(symbol);
  if (!declared) return notice(symbol.kind === 'unit' ? renaming.unitNotFound : renaming.builtIn, symbol.text);
  if (symbol.kind === 'routine' && symbol.keyword === 'operator') return notice(renaming.builtIn, symbol.text);
  const { path } = fileOf(declared);
  if (!mayChange(workspace, mention, path)) return notice(renaming.declaredOutside, symbol.text, path);
  if (isFoundByLoops(symbol)) return notice(renaming.foundByName, symbol.text);
  return isLinkedByName(symbol) ? notice(renaming.linkedByName, symbol.text) : undefined;
}

/** Why the text cannot name the symbol. Whether its dialect allows such letters is left to the trial. */
export function refusalOfName(symbol: PascalSymbol, name: string): Notice | undefined {
  if (symbol.kind === 'label' && /^\d{1,4}$/.test(name)) return undefined;
  const parts = symbol.kind === 'unit' ? name.split('.') : [name];
  if (!parts.every((part) => /^&?[\p{L}_][\p{L}\d_]*$/u.test(part))) return notice(renaming.notAName, name);
  const reserved = parts.find((part) => RESERVED_WORDS.includes(part.toLowerCase()));
  return reserved === undefined ? undefined : notice(renaming.reservedWord, reserved);
}
