import { teachingPhrases } from '../../diagnostics/catalogue/teaching';
import { type Argument, type Locale, type Phrase, render } from '../../diagnostics/diagnostic';
import type { RenameResult } from '../../ide/language';
import { applyEdits } from '../../text/edits';
import { SourceFile } from '../../text/source-file';
import type { Entity, Occurrence } from './bindings';
import type { Analysis, FrontEnd } from './front-end';
import { scanAll } from './scanner';

/** For each occurrence, the number of its entity's first one. Two programs bind alike when these are equal. */
function bindingPattern(occurrences: readonly Occurrence[]): number[] {
  const first = new Map<Entity, number>();
  return occurrences.map(({ entity }, index) => {
    if (!first.has(entity)) first.set(entity, index);
    return first.get(entity) ?? index;
  });
}

/** The first place that means something else in `after`, or that has an error which it did not have. */
function firstChange(before: Analysis, after: Analysis): Pick<Occurrence, 'span'> | undefined {
  const error = after.diagnostics.find(({ message }, index) => message !== before.diagnostics[index]?.message);
  const pattern = bindingPattern(before.occurrences);
  return (
    error ?? after.occurrences[bindingPattern(after.occurrences).findIndex((first, index) => first !== pattern[index])]
  );
}

/** Tries the new name out, so that the language's own scope rules say whether it clashes or captures. */
export function rename(
  frontEnd: FrontEnd,
  file: SourceFile,
  before: Analysis,
  entity: Entity | undefined,
  newName: string,
  locale: Locale,
): RenameResult {
  const refuse = (why: Phrase, ...args: Argument[]): RenameResult => ({ refusal: render(why, args, locale) });
  if (!entity) return refuse(teachingPhrases.nothingToRename);
  if (!entity.declaration) return refuse(teachingPhrases.predeclared, entity.name);
  const [token] = scanAll(new SourceFile(file.path, newName), frontEnd.lexicon);
  if (token?.kind !== 'name' || token.text !== newName || token.isSuspect)
    return refuse(teachingPhrases.notAName, newName);

  const edits = before.occurrences
    .filter((each) => each.entity === entity)
    .map(({ span }) => ({ span, text: newName }));
  const renamed = new SourceFile(file.path, applyEdits(file.text, edits));
  const change = firstChange(before, frontEnd.analyse(renamed));
  if (change) return refuse(teachingPhrases.clash, newName, renamed.positionAt(change.span.start).line + 1);
  return { edits, movedFiles: [], warnings: [] };
}
