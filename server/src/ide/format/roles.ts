import type { Node } from '../../syntax/tree';
import type { Piece, Role, Sheet } from './sheet';

function give(piece: Piece | undefined, role: Role): void {
  if (piece) piece.role = role;
}

/** Words such as `private` and `override` are keywords only where the grammar takes them so. */
function markKeywords(pieces: readonly (Piece | undefined)[]): void {
  for (const piece of pieces) if (piece?.kind === 'name') piece.isKeyword = true;
}

function markTable([opener, ...rest]: readonly Piece[]): void {
  if (!opener || opener.table || !rest.some((piece) => piece.startsLine)) return;
  for (const piece of rest.slice(0, -1)) piece.table = opener;
}

/** Tells the pieces of one node, without its children, what they are. */
export function markRoles(sheet: Sheet, node: Node): void {
  const first = sheet.first(node);
  switch (node.kind) {
    case 'name':
      // A word that other modes reserve may be a name here.
      if (first) first.isKeyword = false;
      break;
    case 'routine':
      if (node.signature.keyword === 'operator' && sheet.first(node.name)?.kind === 'symbol')
        give(sheet.first(node.name), 'operatorName');
      break;
    case 'unary':
      if (node.operator !== 'not') give(first, 'prefix');
      break;
    case 'pointerType':
      give(first, 'prefix');
      break;
    case 'dereference':
      give(sheet.last(node), 'postfix');
      break;
    case 'link':
      give(sheet.last(node), 'binary');
      break;
    case 'formatted':
      for (const part of [node.width, node.decimals]) give(sheet.before(sheet.first(part), ':'), 'prefix');
      break;
    case 'directive':
      give(first, 'directive');
      markKeywords([first]);
      break;
    case 'visibility':
      markKeywords(sheet.within(node));
      break;
    case 'handler':
      markKeywords([first]);
      break;
    case 'specialization':
      if (first?.word === 'specialize') markKeywords([first]);
      break;
    case 'parameters':
      markKeywords([sheet.before(sheet.first(node.names[0]), node.mode)]);
      break;
    case 'arrayValue':
    case 'recordValue':
      markTable(sheet.within(node));
      break;
    case 'string':
      // `'a'^M^J` is one literal of several tokens.
      for (const piece of sheet.within(node).slice(1)) piece.isKept = true;
      break;
    case 'asm':
      for (const piece of sheet.within(node).slice(1, -1)) piece.exclude();
      break;
  }
}
