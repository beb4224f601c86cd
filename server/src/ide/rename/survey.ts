import { type Diagnostic, severityOf } from '../../diagnostics/diagnostic';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import type { Span } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import type { Work } from '../language';
import { formNamesOf } from '../search/forms';
import { type Identity, identityOf } from '../search/identity';
import { fixed, mapOccurrences, soughtByName, spanOf } from '../search/occurrences';
import { overriddenBy } from '../search/relatives';
import { wordPattern } from '../search/source-texts';

/** A place where the old or the new name is written. */
export interface Use {
  readonly span: Span;
  /** Of a dotted name, the last part. */
  readonly word: string;
  /** Undefined when the name has no known meaning. */
  readonly identity: Identity | undefined;
  readonly overrides: Identity | undefined;
  readonly origin: 'text' | 'macro' | 'form';
  /** The file name after a used unit's `in`. */
  readonly inPath?: Span | undefined;
}

/** What the two names mean in one module. It holds no tree. */
export interface Survey {
  readonly path: string;
  readonly uses: readonly Use[];
  /** Those outside the bodies, and those in the bodies that hold a use at least. */
  readonly errors: readonly Diagnostic[];
}

/** `reading` tells which of the builds that read the module differently it is of. */
export type BuildSurvey = Survey & { readonly reading: number };

function meaningOf(symbol: PascalSymbol | undefined): Pick<Use, 'identity' | 'overrides'> {
  const overridden = symbol?.kind === 'routine' ? overriddenBy(symbol) : undefined;
  return { identity: symbol && identityOf(symbol), overrides: overridden && identityOf(overridden) };
}

export function* surveyOf(workspace: Workspace, module: Module, names: readonly string[]): Work<Survey> {
  const sought = soughtByName(...names);
  const uses = yield* mapOccurrences(module, sought, (occurrence): Use => {
    const { node, path, symbol } = occurrence;
    const parent = path.at(-1);
    return {
      ...meaningOf(symbol),
      span: spanOf(occurrence),
      word: node.kind === 'name' ? node.text : '',
      origin: node.origin.fromMacro ? 'macro' : 'text',
      inPath: parent?.kind === 'unitName' && parent.path ? fixed(parent.path) : undefined,
    };
  });
  for (const { span, text, symbol } of formNamesOf(workspace, module, wordPattern(sought.words ?? [])))
    uses.push({ ...meaningOf(symbol), span, word: text, origin: 'form' });
  const errors = (uses.length ? module.diagnostics() : [])
    .filter((diagnostic) => severityOf(diagnostic) === 'error')
    .map(({ message, args, span }) => ({ message, args, span: fixed(span) }));
  return { path: module.file.path, uses, errors };
}
