import { type Fix, phrase } from '../../diagnostics/diagnostic';
import type { Body, Name } from '../../syntax/tree';
import { endOf, fileOf, startOf, touches } from '../../text/span';
import { locate } from '../cursor';
import { addDeclaration, declarationPartOf, partBefore } from '../editing/declarations';
import { spelling } from '../editing/headers';
import { addMembers } from '../editing/members';
import { addUnit } from '../editing/uses-clauses';
import { typeForUse, widened } from '../editing/variable-type';
import type { WrittenType } from '../editing/written-type';
import { Site } from '../site/site';
import type { QuickFix } from './quick-fix';
import { UNKNOWN_NAMES, UnknownName } from './unknown-name';

const AS_VARIABLE = phrase('Declare the variable `{0}: {1}`', 'Объявить переменную `{0}: {1}`');
const AS_FIELD = phrase('Declare the field `{0}: {1}`', 'Объявить поле `{0}: {1}`');
const MOST_USES = 8;

/** The innermost body that holds every use. The counter of a loop must be local. */
function bodyFor({ cursor, isCounter, uses }: UnknownName): Body | undefined {
  const holdsAll = (body: Body): boolean =>
    uses.every((use) => fileOf(use) !== fileOf(body) || touches(body, fileOf(use), startOf(use)));
  return cursor.path
    .filter((node) => node.kind === 'body')
    .findLast((body, index) => index === 0 || isCounter || holdsAll(body));
}

function firstTypedUse(site: Site, uses: readonly Name[]): WrittenType | undefined {
  const { module } = site;
  const paths = uses.slice(0, MOST_USES).map((use) => locate(module, fileOf(use), endOf(use) - 1).path);
  for (const [index, path] of paths.entries()) {
    const type = typeForUse(new Site(module, fileOf(uses[index]), startOf(uses[index])), path);
    if (type) return widened(site, type, paths);
  }
  return undefined;
}

function declare(unknown: UnknownName): Fix[] {
  const { site, uses, cursor } = unknown;
  const { module, path } = cursor;
  const body = bodyFor(unknown);
  const type = body && firstTypedUse(site, uses);
  if (!body || !type) return [];
  const name = spelling(uses[0]);
  const text = `${name}: ${type.text};`;
  const part = declarationPartOf(module, body);
  // A nested routine that uses the variable must come after it.
  const user = part.declarations.find((declaration) => path.includes(declaration));
  const edit = addDeclaration(user ? partBefore(part, user) : part, 'var', text);
  const args = [name, type.text];
  const variable = { title: AS_VARIABLE, args, edits: [...(type.unit ? addUnit(module, type.unit, false) : []), edit] };

  const { owner, hasInstance } = site.context.scope.frame ?? {};
  if (unknown.isCounter || !owner || !hasInstance || owner.isHelper || !type.isVisibleIn(owner.context))
    return [variable];
  const field = {
    title: AS_FIELD,
    args,
    edits: addMembers(owner, { visibility: 'private', fields: [text], methods: [] }),
  };
  return /^F[A-Z]/.test(name) ? [field, variable] : [variable, field];
}

/** Declares a name that a body gives a value, as a variable and, in a method, also as a field. */
export const declareVariable: QuickFix = {
  mends: UNKNOWN_NAMES,
  example: {
    before: `
      begin
        <|>Count := 1
      end.`,
    after: `
      var
        Count: Integer;
      begin
        Count := 1
      end.`,
  },

  fixes(problem) {
    const unknown = UnknownName.of(problem);
    return unknown && !unknown.isMember && !unknown.isForeign && unknown.uses.length > 0 ? declare(unknown) : [];
  },
};
