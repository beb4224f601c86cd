import assert from 'node:assert/strict';
import { type Diagnostic, render, severityOf } from '../../src/diagnostics/diagnostic';
import type { CompileOptions } from '../../src/syntax/dialect';
import { parseModule } from '../../src/syntax/parse-module';
import type { ConditionResolver, ParsedModule } from '../../src/syntax/parsed-module';
import type { Node } from '../../src/syntax/tree';
import { forEachChild, rootsOf } from '../../src/syntax/walk';
import { SourceFile } from '../../src/text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../src/text/span';
import { Fixture } from '../support/fixture';

export const LENIENT: CompileOptions = {
  mode: 'lenient',

  strict: false,
  defines: new Map([
    ['FPC', undefined],
    ['FPC_FULLVERSION', '30202'],
  ]),
  directives: [],
  pointerSize: 8,
  unitScopes: [],
};
export const FPC = { mode: 'fpc', strict: true } as const;

/** Sees the constants and types read so far. A constant's value must be an integer literal. */
const CONDITIONS: ConditionResolver = {
  isDeclared: (name, _, { lists }) => itemNamed(name, lists) !== undefined,
  constant(name, { lists }) {
    const item = itemNamed(name, lists);
    return item?.kind === 'constant' && item.value.kind === 'integer' ? item.value.value : undefined;
  },
  measure: (_, name) => (name === 'Pointer' ? 8n : undefined),
};

function itemNamed(name: string, lists: Parameters<ConditionResolver['constant']>[1]['lists']) {
  const items = lists.flat().flatMap((declaration) => (declaration.kind === 'section' ? declaration.items : []));
  return items.find((item) => 'name' in item && item.name.text === name);
}

/** The first of the files as a module, with the others as its includes. */
export function moduleOf(files: readonly SourceFile[], options: Partial<CompileOptions> = {}) {
  const findInclude = (name: string) => files.find(({ path }) => path === name) ?? 'missing';
  return parseModule(files[0], { ...LENIENT, ...options }, { findInclude }, CONDITIONS);
}

export const parse = (text: string, options?: Partial<CompileOptions>) =>
  moduleOf([new SourceFile('main.pas', text)], options);

export function slotsOf(module: ParsedModule) {
  const { declarations, blocks } = module.tail();
  return [...declarations.flatMap((it) => (it.kind === 'routine' && it.body ? [it.body] : [])), ...blocks];
}

export function diagnosticsOf(module: ParsedModule) {
  const inBodies = slotsOf(module).flatMap((slot) => slot.diagnostics);
  return [...module.diagnostics(), ...inBodies].sort((a, b) => startOf(a.span) - startOf(b.span));
}

export const messageOf = ({ message, args }: Diagnostic) => render(message, args, 'en');

/** Asserts that the syntax errors match the marks one to one. No checker runs, so names need no declarations. */
export function checkSyntax(source: string, options?: Partial<CompileOptions>) {
  const fixture = new Fixture(source);
  const files = Object.entries(fixture.texts).map(([name, text]) => new SourceFile(name, text));
  const module = moduleOf(files, options);
  fixture.assertMatchesMarks(
    diagnosticsOf(module).map((diagnostic) => ({
      file: fileOf(diagnostic.span).path,
      start: startOf(diagnostic.span),
      end: endOf(diagnostic.span),
      code: diagnostic.message.code,
      isError: severityOf(diagnostic) === 'error',
      message: messageOf(diagnostic),
    })),
  );
  return module;
}

export function nodesOf(module: ParsedModule) {
  const nodes: Node[] = [];
  const visit = (node: Node) => {
    nodes.push(node);
    forEachChild(node, visit);
  };
  rootsOf(module.head(), module.tail()).forEach(visit);
  return nodes;
}

export function nodeOf<Kind extends Node['kind']>(module: ParsedModule, kind: Kind) {
  const node = nodesOf(module).find((candidate) => candidate.kind === kind);
  assert.ok(node, `there is no ${kind}`);
  return node as Extract<Node, { kind: Kind }>;
}

/** A node as a bracketed list, in which names and literals stand for themselves. */
export function shapeOf(node: Node): string {
  if (node.kind === 'name') return node.text || '?';
  if (node.kind === 'integer' || node.kind === 'real') return String(node.value);
  if (node.kind === 'string') return JSON.stringify(node.value);
  const parts: string[] = ['operator' in node ? node.operator : node.kind];
  forEachChild(node, (child) => parts.push(shapeOf(child)));
  return parts.length > 1 ? `(${parts.join(' ')})` : parts[0];
}

export const placeOf = (span: Span) => `${fileOf(span).path}:${startOf(span)}-${endOf(span)}`;
