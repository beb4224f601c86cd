import { routinesOf } from '../semantics/declarations/implementations';
import type { PascalSymbol } from '../semantics/model/symbols';
import type { Module } from '../semantics/module';
import { pathsOf } from '../workspace/file-names';
import type { Workspace } from '../workspace/workspace';
import { moduleName } from './describe-symbol';
import { isUnder } from './search/source-texts';

function shippedModule(workspace: Workspace, module: Module): Module | undefined {
  const { host, projects } = workspace;
  const { fpcSources } = projects.installedTools();
  if (!fpcSources || !isUnder(workspace, fpcSources, module.file.path)) return undefined;
  const path = pathsOf(host).join(host.shippedUnits, `${moduleName(module).toLowerCase()}.pas`);
  return host.kindOf(path) === 'file' ? workspace.moduleAt(path) : undefined;
}

function namesakeIn(shipped: Module, { owner, key }: PascalSymbol): PascalSymbol | undefined {
  if (!owner) return shipped.exports()?.get(key);
  const type = owner.declaration && namesakeIn(shipped, owner.declaration)?.type;
  const levels = type?.kind === 'structure' ? type.lineage() : [];
  return levels.map(({ members }) => members.get(key)).find(Boolean);
}

/** For a name from Free Pascal's own sources, which describe almost nothing: the same in the interfaces that we ship. */
export function shippedTwin(workspace: Workspace, symbol: PascalSymbol): PascalSymbol | undefined {
  const shipped = symbol.kind !== 'unit' && symbol.module && shippedModule(workspace, symbol.module);
  const twin = shipped ? namesakeIn(shipped, symbol) : undefined;
  if (symbol.kind !== 'routine') return twin;
  const count = symbol.signature.parameters.length;
  return routinesOf(twin).find(({ signature }) => signature.parameters.length === count) ?? twin;
}
