import { symbolOf } from '../semantics/annotations';
import type { SourceFile } from '../text/source-file';
import { fileOf, type Span } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { oncePerPlace } from './references';

export interface Link {
  readonly span: Span;
  readonly path: string;
}

/** The names of used units and of included files, with the files that they were found to mean. */
export function linksIn(workspace: Workspace, file: SourceFile): Link[] {
  const module = workspace.moduleOf(file);
  if (!module) return [];
  const used = [module.head(), module.tail()].flatMap(({ node }) => node.uses?.units ?? []);
  const units = used.flatMap(({ name }) => {
    const symbol = symbolOf(name);
    return symbol?.kind === 'unit' && symbol.unit ? { span: name, path: symbol.unit.file.path } : [];
  });
  const includes = module.syntax.inclusions().map(({ span, file: { path } }) => ({ span, path }));
  return oncePerPlace([...units, ...includes].filter(({ span }) => fileOf(span) === file));
}
