import type { Node, Slice } from '../../syntax/tree';
import type { Piece, Role, Sheet } from './sheet';

function give(piece: Piece | undefined, role: Role): void {
  if (piece && piece.role !== 'joined') piece.role = role;
}

/** Words such as `private` and `override` are keywords only where the grammar takes them so. */
function markKeywords(pieces: readonly (Piece | undefined)[]): void {
  for (const piece of pieces) if (piece?.kind === 'name') piece.isKeyword = true;
}

function markTable([opener, ...rest]: readonly Piece[]): void {
  if (!opener || opener.table || !rest.some((piece) => piece.startsLine)) return;
  for (const piece of rest.slice(0, -1)) piece.table = opener;
}

/** PascalABC.NET's `->`, `??`, `&<` and `1bi` are two tokens each. */
export function markPairs({ pieces }: Sheet): void {
  pieces.forEach((piece, index) => {
    const before = pieces[index - 1];
    const pair = before && piece.gap === '' && before.text + piece.word;
    if (pair === '->' || piece.text === '→') piece.role = 'arrow';
    else if (pair === '??') [before.role, piece.role] = ['binary', 'joined'];
    else if (pair === '&<') before.role = 'joined';
    else if (pair && before.kind === 'integer' && piece.word === 'bi') piece.role = 'joined';
  });
}

function markSlice(sheet: Sheet, slice: Slice): void {
  const inBounds = new Set(slice.bounds.flatMap((bound) => sheet.within(bound)));
  for (const piece of sheet.within(slice)) if (!inBounds.has(piece)) give(piece, 'prefix');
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
    case 'case':
    case 'forIn':
    case 'governed':
    case 'creation':
      markKeywords([first]);
      break;
    case 'outcome':
      if (node.form !== 'whole') markKeywords([first, sheet.after(first, 'sequence')]);
      break;
    case 'compoundType':
      if (node.form === 'sequence') markKeywords([first]);
      break;
    case 'conditional':
      give(sheet.before(sheet.first(node.whenTrue), '?'), 'binary');
      give(sheet.before(sheet.first(node.whenFalse), ':'), 'binary');
      break;
    case 'brackets':
      if (!node.isArray) break;
      give(first, 'prefix');
      give(sheet.last(node), 'postfix');
      break;
    case 'slice':
      markSlice(sheet, node);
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
