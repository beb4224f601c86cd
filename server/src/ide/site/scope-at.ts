import { symbolOf, typeOf } from '../../semantics/annotations';
import { Context } from '../../semantics/model/context';
import type { Scope } from '../../semantics/model/scope';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import type { BodySlot, InlineVariable, Node, NodeBase, With } from '../../syntax/tree';
import { lastWhere } from '../../syntax/walk';
import { endOf, fileOf, startOf } from '../../text/span';
import { locate, Place } from '../cursor';
import type { Nesting } from './nesting';
import { rootAt } from './roots';
import { lastText } from './words';

interface ScopeAtCursor {
  readonly context: Context;
  /** A node close before the cursor: its switches are those in force. */
  readonly near: NodeBase;
}

const PRECEDES_STATEMENT = new Set(['then', 'else', 'do']);

/** The scope as far as it is declared at a place. */
function upTo(scope: Scope, place: Place): Context {
  // A class that was declared ahead keeps its first place in the order.
  const isDeclared = (symbol: PascalSymbol): boolean =>
    place.follows((symbol.kind === 'type' && symbol.forwardName) || symbol.name!);
  return new Context(scope, (lastWhere(scope.symbols, isDeclared)?.order ?? -1) + 1);
}

/** The scope just after `place`, where the open constructs are known. Only the body that holds it is checked. */
export function scopeAt(module: Module, place: Place, nesting: Nesting): ScopeAtCursor {
  const [head, tail] = [module.head(), module.checkDeclarations()];
  const root = rootAt(module, place);
  const isInBody = nesting.levels.some(({ kind }) => kind === 'routine' || kind === 'statements');
  const block = lastWhere(tail.node.blocks, ({ current }) => place.follows(current));
  const ownBody = root?.node.kind === 'routine' ? root.node.body : undefined;
  const slot = isInBody ? (block ?? ownBody) : undefined;
  // A method's header sees the types of its class.
  const isInHeader = root && nesting.host.clause[0]?.start === startOf(root.node);
  const found = (slot && scopeInBody(module, slot, place, nesting)) ?? {
    context:
      (isInHeader && ownBody && tail.bodies.get(ownBody)?.context) ||
      upTo(nesting.isInHead ? head.scope : tail.scope, place),
    near: root?.node ?? head.node.settled,
  };

  const opener = nesting.levels.findLast(({ kind }) => kind === 'structure')?.opener;
  const node = opener && locate(module, opener.file, opener.end - 1).path.at(-1);
  const structure = node?.kind === 'structureType' ? typeOf(node) : undefined;
  return structure?.kind === 'structure' ? { ...found, context: upTo(structure.members, place) } : found;
}

function scopeInBody(module: Module, slot: BodySlot, place: Place, { host, top }: Nesting): ScopeAtCursor | undefined {
  // The parser may have dropped the statement being written, so what holds it is judged by where it starts.
  const isInStatements = host.kind === 'statements';
  const word = isInStatements && (host.clause.findLast(({ text }) => PRECEDES_STATEMENT.has(text)) ?? host.clause[0]);
  const mark = word ? new Place(module, word.file, word.end) : place;
  const hasEnded = (node: Node): boolean => mark.follows(node) && !mark.follows(node, true);
  let awaitsBody = Boolean(word && word.text === 'do');
  let awaitsOutcome = lastText(top.clause, 1) + lastText(top.clause) === '->';
  let found: ScopeAtCursor | undefined;
  let endOfClosed: Place | undefined;
  let openWith: With | undefined;
  let inline: InlineVariable | undefined;

  module.checkBody(slot, (observed, context) => {
    const node = observed as Node;
    // What follows a lambda's arrow has not begun yet, and sees its parameters all the same.
    if (awaitsOutcome && !place.follows(node)) {
      [found, inline, awaitsOutcome] = [{ context, near: node }, undefined, false];
      return;
    }
    const isBody = awaitsBody && !!found && (!mark.follows(node) || node.kind === 'empty') && !hasEnded(node);
    if (isBody) awaitsBody = false;
    else if (found && (!place.follows(node) || endOfClosed?.follows(node))) return;
    const subject = openWith?.subjects.findIndex((candidate) => candidate === node) ?? -1;
    if (subject >= 0) {
      const next = openWith?.subjects[subject + 1];
      if (hasEnded(node) || (next && place.follows(next))) found = { context, near: node };
    } else if (!found || !hasEnded(node)) {
      [found, inline] = [{ context, near: node }, undefined];
      if (node.kind === 'with') openWith = node;
    } else if (node.kind === 'inlineVariable') inline = node;
    else endOfClosed = new Place(module, fileOf(node), endOf(node));
  });

  if (!found) return undefined;
  const declared = inline && symbolOf(inline.names[inline.names.length - 1]);
  if (declared) return { ...found, context: Context.of(declared) };
  const { scope } = found.context;
  return isInStatements || scope.kind !== 'routine' ? found : { ...found, context: upTo(scope, place) };
}
