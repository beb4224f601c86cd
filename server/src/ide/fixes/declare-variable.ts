import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import type { Body, Name, Node } from '../../syntax/tree';
import { endOf, fileOf, startOf, type TextEdit, touches } from '../../text/span';
import { type Cursor, locate } from '../cursor';
import { Site } from '../site/site';
import { spelling } from '../editing/headers';
import { Layout } from '../editing/layout';
import { addMembers } from '../editing/members';
import { addUnit } from '../editing/uses-clauses';
import { typeForUse, widened, type WrittenType } from '../editing/variable-type';

const MOST_USES = 8;

/** Appends to the last `var` section, unless a type is declared after it, or else starts one before `block`. */
function addVariable(declarations: readonly Node[], block: Node, text: string): TextEdit {
  const section = declarations.findLast((node) => node.kind === 'section' && node.keyword !== 'const');
  const last = section?.kind === 'section' && section.keyword === 'var' ? section.items.at(-1) : undefined;
  if (section && last && fileOf(last) === fileOf(block)) {
    const layout = Layout.at(last);
    const end = layout.endWithSemicolon(last);
    const isConditional = layout.endsBranch(end);
    // Under the last variable, even when that stands on the line of `var`.
    const indent = layout.file.slice(layout.file.lineStartAt(startOf(last)), startOf(last));
    const margin = /^\s*(var\s+)?$/i.test(indent)
      ? indent.replace(/\S/g, ' ')
      : layout.indentAt(startOf(last)) + layout.step;
    if (!isConditional) return layout.linesAfter(end, [margin + text]);
  }
  const layout = Layout.at(block);
  const indent = layout.indentAt(startOf(block));
  return layout.linesBefore(startOf(block), [
    indent + layout.cased('var', startOf(block)),
    indent + layout.step + text,
  ]);
}

/** A nested routine that uses the variable must come after it. */
function addLocal({ declarations, block }: Body, path: readonly Node[], text: string): TextEdit {
  const user = declarations.findIndex((declaration) => path.includes(declaration));
  return user < 0
    ? addVariable(declarations, block, text)
    : addVariable(declarations.slice(0, user), declarations[user], text);
}

export const isCounter = (name: Node | undefined, parent: Node | undefined): boolean =>
  (parent?.kind === 'for' || parent?.kind === 'forIn') && parent.counter === name;

/** The innermost body that holds every use. The counter of a loop must be local. */
function bodyFor(path: readonly Node[], uses: readonly Name[]): Body | undefined {
  const mustBeLocal = isCounter(path.at(-1), path.at(-2));
  const holdsAll = (body: Body): boolean =>
    uses.every((use) => fileOf(use) !== fileOf(body) || touches(body, fileOf(use), startOf(use)));
  return path
    .filter((node) => node.kind === 'body')
    .findLast((body, index) => index === 0 || mustBeLocal || holdsAll(body));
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

/** Declares a name that a body gives a value, as a variable and, in a method, also as a field. */
export function declareVariable(site: Site, { module, path, slot }: Cursor, uses: readonly Name[]): Fix[] {
  const body = bodyFor(path, uses);
  const type = body && firstTypedUse(site, uses);
  if (!body || !type) return [];
  const name = spelling(uses[0]);
  const text = `${name}: ${type.text};`;
  const tail = module.syntax.tail();
  const isMain = body === slot?.current && tail.blocks.includes(slot);
  const edit = isMain ? addVariable(tail.declarations, tail.blocks[0].current, text) : addLocal(body, path, text);
  const args = [name, type.text];
  const variable = {
    title: fixTitles.declareVariable,
    args,
    edits: [...(type.unit ? addUnit(module, type.unit, false) : []), edit],
  };

  const { owner, hasInstance } = site.context.scope.frame ?? {};
  if (isCounter(path.at(-1), path.at(-2))) return [variable];
  if (!owner || !hasInstance || owner.isHelper || !type.isVisibleIn(owner.context)) return [variable];
  const edits = addMembers(owner, { visibility: 'private', fields: [text], methods: [] });
  const field = { title: fixTitles.declareField, args, edits };
  return /^F[A-Z]/.test(name) ? [field, variable] : [variable, field];
}
