import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Type } from '../../semantics/model/types';
import type { SourceFile } from '../../text/source-file';
import { spanIn, touches } from '../../text/span';
import { rankCandidates } from '../completion/ranking';
import { type Completions, ready, type Suggestion, type SuggestionKind } from '../completion/suggestion';
import { declaredTypeText, describeSymbol } from '../describe-symbol';
import { documentationOf } from '../documentation';
import { asStructure, type BoundForm, type BoundObject, memberOf, publishedMembers, valuesOf } from './binding';

const WORD = '[\\p{L}\\d_]';
const PATH = `(?:${WORD}+\\.)*`;

interface Place {
  readonly form: BoundForm;
  readonly holder: BoundObject;
}

function suggest(symbol: PascalSymbol, kind: SuggestionKind, text?: string): Suggestion {
  return {
    label: symbol.text,
    kind,
    text,
    detail: kind === 'property' || kind === 'field' ? `: ${declaredTypeText(symbol)}` : undefined,
    document: (workspace) => ({ code: describeSymbol(symbol), documentation: documentationOf(workspace, symbol) }),
  };
}

const keyword = (label: string): Suggestion => ({ label, kind: 'keyword' });

function typeAt({ holder }: Place, path: string): Type | undefined {
  const parts = path.split('.').filter(Boolean);
  return parts.reduce<Type | undefined>((type, part) => memberOf(asStructure(type), part)?.type, holder.type);
}

function properties(place: Place, path: string): Suggestion[] {
  const written = place.holder.object.properties.map((each) =>
    each.path
      .map(({ text }) => text)
      .join('.')
      .toLowerCase(),
  );
  const offered = publishedMembers(asStructure(typeAt(place, path)), 'property')
    .filter(({ text }) => !written.includes((path + text).toLowerCase()))
    .map((property) => suggest(property, 'property'));
  return path ? offered : [...offered, ...['object', 'end'].map(keyword)];
}

/** The methods that fit, and then the name that a designer would give a new one. */
function handlers({ form, holder }: Place, path: string, type: Type | undefined): Suggestion[] {
  const shape = (parameters: readonly PascalSymbol[]): string => parameters.map(({ type }) => type.name).join();
  const wanted = type?.kind === 'procedure' ? shape(type.signature().parameters) : undefined;
  const methods = publishedMembers(form.type, 'routine').filter(
    (method) => method.kind === 'routine' && (wanted === undefined || shape(method.signature.parameters) === wanted),
  );
  const owner = holder.parent ? holder.object.name?.text : 'Form';
  const label = owner && owner + path.replace(/^.*\./, '').replace(/^On/i, '');
  const fresh: Suggestion[] = label && !memberOf(form.type, label) ? [{ label, kind: 'method' }] : [];
  return [...methods.map((method) => suggest(method, 'method')), ...fresh];
}

function values(place: Place, path: string): Suggestion[] {
  const type = typeAt(place, path);
  if (type?.kind === 'procedure' || (!type && /(^|\.)On[A-Z]\w*$/.test(path))) return handlers(place, path, type);
  if (type?.kind === 'boolean') return ['True', 'False'].map(keyword);
  if (type?.kind !== 'structure') {
    return valuesOf(type?.kind === 'set' ? type.element : type).map((value) => suggest(value, 'enumMember'));
  }
  return publishedMembers(place.form.type, 'variable')
    .filter((field) => asStructure(field.type)?.lineage().includes(type))
    .map((field) => suggest(field, 'field'));
}

/** The fields that have no object yet. */
function components({ form }: Place): Suggestion[] {
  const placed = new Set(form.objects.map(({ object }) => object.name && form.symbols.get(object.name)));
  return publishedMembers(form.type, 'variable')
    .filter((field) => !placed.has(field))
    .map((field) => suggest(field, 'field', `${field.text}: ${declaredTypeText(field)}`));
}

/** The class of the object's field, and then those of the others. */
function classes({ form }: Place, name: string): Suggestion[] {
  const fields = [memberOf(form.type, name) ?? [], publishedMembers(form.type, 'variable')].flat();
  return [...new Set(fields.map(declaredTypeText))].map((label) => ({ label, kind: 'class' }));
}

/** By what stands on the line before the word. */
const SOURCES: readonly (readonly [RegExp, (place: Place, captured: string) => Suggestion[]])[] = [
  [/^\s*(?:object|inherited|inline)\s+()$/i, components],
  [new RegExp(`^\\s*(?:object|inherited|inline)\\s+(${WORD}+)\\s*:\\s*$`, 'iu'), classes],
  [new RegExp(`^\\s*(${PATH})$`, 'u'), properties],
  [new RegExp(`^\\s*(${PATH}${WORD}+)\\s*=\\s*(?:\\[[\\w\\s,]*)?$`, 'u'), values],
];

export function completeInForm(form: BoundForm, file: SourceFile, offset: number): Completions | undefined {
  const lineStart = file.lineStartAt(offset);
  const line = file.lineText(file.positionAt(offset).line);
  const before = line.slice(0, offset - lineStart);
  const prefix =
    [...before.matchAll(new RegExp(`${WORD}*`, 'gu'))].find(
      ({ index, 0: word }) => index + word.length === before.length,
    )?.[0] ?? '';
  const rest = new RegExp(`^${WORD}*`, 'u').exec(line.slice(before.length))?.[0] ?? '';
  const holder = form.objects.findLast(({ object }) => touches(object.span, file, offset));
  for (const [pattern, source] of SOURCES) {
    const match = pattern.exec(before.slice(0, before.length - prefix.length));
    if (!match || !holder) continue;
    const candidates = source({ form, holder }, match[1]).map((each, index) => ready(each, index));
    return { span: spanIn(file, offset - prefix.length, offset + rest.length), ...rankCandidates(candidates, prefix) };
  }
  return undefined;
}
