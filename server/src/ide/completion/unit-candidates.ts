import type { Locale } from '../../diagnostics/diagnostic';
import type { Module } from '../../semantics/module';
import { keyOf } from '../../syntax/names';
import { fileOf } from '../../text/span';
import { lazy } from '../../workspace/projects/lazy';
import type { AvailableUnit } from '../../workspace/unit-index';
import type { Workspace } from '../../workspace/workspace';
import { inlineCode } from '../comment-markdown';
import { commentOn } from '../documentation';
import { addUnit } from '../editing/uses-clauses';
import type { Site } from '../site/site';
import type { Wanted } from './intent';
import { type Candidate, Distance, type Documentation, ready, type SuggestionKind } from './suggestion';
import { documentSymbol } from './symbol-candidates';

/** The names, in lower case, of the module and of the units that a part of it already has. */
export function takenUnitNames({ syntax }: Module, isInHead: boolean): Set<string> {
  const { name, uses } = syntax.head();
  const named = [name, ...(uses?.units ?? []), ...(isInHead ? [] : (syntax.tail().uses?.units ?? []))];
  return new Set(named.flatMap((unit) => unit?.name.text.toLowerCase() ?? []));
}

function documentUnit(workspace: Workspace, { name, path }: AvailableUnit): Documentation {
  const heading = workspace.moduleAt(path)?.syntax.head().name;
  const paragraphs = [heading && commentOn(heading, name), inlineCode(path)];
  return { code: `unit ${heading?.name.text ?? name}`, documentation: paragraphs.filter(Boolean).join('\n\n') };
}

/** The units that a `uses` clause may name. `written` is the name at the cursor, which is not yet taken. */
export function unitCandidates(workspace: Workspace, { module }: Site, written: string): Candidate[] {
  const taken = takenUnitNames(module, false).add('system');
  taken.delete(written.toLowerCase());
  return workspace.unitIndex
    .available(module.file.path)
    .filter(({ name }) => !taken.has(name.toLowerCase()) && /^[\p{L}_][\p{L}\d_.]*$/u.test(name))
    .map((unit, index) =>
      ready({ label: unit.name, kind: 'unit', document: () => documentUnit(workspace, unit) }, index),
    );
}

const KINDS: Partial<Record<string, SuggestionKind>> = { type: 'type', routine: 'routine', constant: 'constant' };

/** The names that start with `prefix` in the indexed units that are not yet used. Taking one adds its unit. */
export function unusedUnitCandidates(
  workspace: Workspace,
  { module, file, nesting }: Site,
  wanted: Wanted | undefined,
  prefix: string,
  isVisible: (name: string) => boolean,
): Candidate[] {
  const taken = takenUnitNames(module, nesting.isInHead);
  const folded = prefix.toLowerCase();
  const wantsType = wanted === 'type' || wanted === 'typeAhead';
  const candidates: Candidate[] = [];
  workspace.unitIndex.known(module.file.path).units.forEach((unit, index) => {
    if (taken.has(unit.name.toLowerCase())) return;
    const edits = lazy(() => addUnit(module, unit.name, nesting.isInHead));
    for (const { text, kind, folded: name } of unit.names) {
      if (!name.startsWith(folded) || (wantsType && kind !== 'type') || isVisible(text)) continue;
      // An item can change only the file that it is in.
      if (!edits().every(({ span }) => fileOf(span) === file)) return;
      const document = (_: Workspace, locale: Locale): Documentation | undefined => {
        const symbol = workspace.moduleAt(unit.path)?.exports()?.get(keyOf(text));
        return symbol && documentSymbol(workspace, symbol, locale);
      };
      const origin = `uses ${unit.name}`;
      const suggestion = { label: text, kind: KINDS[kind] ?? 'variable', origin, extraEdits: edits(), document };
      candidates.push(ready(suggestion, Distance.UnusedUnit + index));
    }
  });
  return candidates;
}
