import { sameParameters } from '../../semantics/conversions/equality';
import { routinesOf } from '../../semantics/declarations/implementations';
import { isVisible } from '../../semantics/lookup/visibility';
import type { Structure } from '../../semantics/model/structure';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import { fileOf, touches } from '../../text/span';
import { routinesLackingBodies } from '../editing/bodies';
import { bodyHeader, declarationHeader, type Header } from '../editing/headers';
import { inCaseOf, Layout } from '../editing/layout';
import type { Site } from '../site/site';
import type { Word } from '../site/words';
import { signatureText } from '../written-text';
import { type Candidate, ready } from './suggestion';
import { documentSymbol } from './symbol-candidates';

/** The virtual methods of the ancestors that the structure has not yet replaced, the nearest first. */
function overridable(site: Site, structure: Structure): RoutineSymbol[] {
  const line = site.file.lineStartAt(site.offset);
  const isBeingWritten = ({ declaration }: RoutineSymbol): boolean =>
    fileOf(declaration) === site.file &&
    (touches(declaration.name, site.file, site.offset) || touches(declaration, site.file, line + 1));
  const seen = structure.members.symbols.filter(
    (it): it is RoutineSymbol => it.kind === 'routine' && !isBeingWritten(it),
  );
  const found: RoutineSymbol[] = [];
  for (const level of structure.lineage().slice(1)) {
    for (const method of [...level.members.names()].flatMap(routinesOf)) {
      if (!method.isVirtual || !isVisible(site.context, method, structure)) continue;
      if (seen.some((it) => it.key === method.key && sameParameters(it.signature, method.signature))) continue;
      seen.push(method);
      if (!method.has('final')) found.push(method);
    }
  }
  return found;
}

/** What is left of a header after the keywords that have been typed; undefined when they are not its own. */
function afterKeywords({ keywords, rest }: Header, typed: readonly Word[]): string | undefined {
  if (typed.length === 0) return `${keywords} ${rest}`;
  return typed.map(({ text }) => text).join(' ') === keywords.toLowerCase() ? rest : undefined;
}

function candidateFor(routine: RoutineSymbol, label: string, text: string, around?: [string, string]): Candidate {
  return ready({
    label,
    kind: routine.keyword === 'constructor' ? 'constructor' : routine.owner ? 'method' : 'routine',
    detail: signatureText(routine.declaration.signature, routine),
    origin: routine.owner?.name,
    text,
    around,
    document: (workspace, locale) => documentSymbol(workspace, routine, locale),
  });
}

/** `isAlone` says that nothing follows on the line, so that a whole header can be written. */
export function overrideCandidates(site: Site, typed: readonly Word[], isAlone: boolean): Candidate[] {
  const { structure } = site.context.scope;
  if (structure?.flavor !== 'class' && structure?.flavor !== 'object') return [];
  const directive = structure.flavor === 'class' ? 'override' : 'virtual';
  return overridable(site, structure).flatMap((method) => {
    const text = afterKeywords(declarationHeader(method, directive), typed);
    return text && (isAlone || typed.length) ? [candidateFor(method, method.text, isAlone ? text : method.text)] : [];
  });
}

/** The declared routines that have no body yet, after `procedure` or `procedure TClass.` in the implementation. */
export function bodyCandidates(
  site: Site,
  typed: readonly Word[],
  qualifier: readonly Word[],
  isAlone: boolean,
): Candidate[] {
  const written = qualifier.map(({ text }) => text).join('') + (qualifier.length ? '.' : '');
  const layout = new Layout(site.file, site.offset);
  return routinesLackingBodies(site.module).flatMap((routine) => {
    const header = bodyHeader(routine);
    const text = afterKeywords(header, typed);
    const name = header.name.replaceAll(' ', '');
    if (!text || !name.toLowerCase().startsWith(written)) return [];
    const start = qualifier.length ? header.name.lastIndexOf('.') + 1 : 0;
    const label = header.name.slice(start);
    if (!isAlone) return [candidateFor(routine, label, label)];
    const [begin, end] = ['begin', 'end'].map((word) => inCaseOf(header.keywords, word));
    const opening = `${text.slice(start)}${layout.newline}${begin}${layout.newline}`;
    const closing = `${layout.newline}${end};`;
    return [candidateFor(routine, label, opening + closing, [opening + layout.step, closing])];
  });
}
