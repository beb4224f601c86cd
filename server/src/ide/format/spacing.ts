import { Scanner } from '../../syntax/lexer/scanner';
import type { Piece, Sheet } from './sheet';

const NONE_BEFORE = new Set([',', ';', ':', ')', ']', '.)', '.', '..']);
const NONE_AFTER = new Set(['(', '[', '(.', '.', '..', '@']);
export const OPENERS = new Set(['(', '[', '(.']);
export const CLOSERS = new Set([')', ']', '.)']);
/** Keywords that a bracket follows as it follows a name. */
const TAKE_BRACKETS = new Set(
  'array class constructor dispinterface file function interface object procedure string'.split(' '),
);

/** `<` and `>` that compare nothing enclose type parameters. */
const isAngle = (piece: Piece, ...words: string[]): boolean => piece.role === undefined && words.includes(piece.word);

function takesBracket(piece: Piece): boolean {
  if (piece.isKeyword) return TAKE_BRACKETS.has(piece.word);
  return piece.kind !== 'symbol' || CLOSERS.has(piece.word) || piece.role === 'postfix' || isAngle(piece, '>', '>>');
}

function isTight(left: Piece, right: Piece): boolean {
  if (left.role === 'prefix' || right.role === 'postfix') return true;
  if (NONE_AFTER.has(left.word)) return true;
  if (right.role === 'operatorName' || right.role === 'binary' || left.role === 'arrow') return false;
  if (NONE_BEFORE.has(right.word) || isAngle(left, '<') || isAngle(right, '<', '>', '>>', '>=')) return true;
  return OPENERS.has(right.word) && left.role !== 'directive' && takesBracket(left);
}

/** Whether the two would be read as other tokens with nothing between them, as `(` and `.5` would. */
function wouldFuse(left: Piece, right: Piece): boolean {
  const scanner = new Scanner(left.text + right.text);
  scanner.next();
  return scanner.end !== left.text.length;
}

/** Space beside a sign such as `$`, `|` or `?` can change what it means. */
const isTouchy = (piece: Piece): boolean => piece.isForeign && piece.role === undefined;

export const areInseparable = (left: Piece, right: Piece): boolean =>
  right.role === 'joined' ||
  (right.role === 'arrow' && right.word === '>') ||
  (!right.gap && (isTouchy(left) || isTouchy(right)));

function spacesBetween(left: Piece, right: Piece): number | undefined {
  if (areInseparable(left, right)) return 0;
  if (isTouchy(left) || isTouchy(right)) return 1;
  const isAsWritten =
    left.isRemark ||
    right.isRemark ||
    isAngle(left, '>=') ||
    right.table ||
    (left.role === 'operatorName' && right.word === '(');
  if (isAsWritten && !right.startsLine) return undefined;
  return isTight(left, right) && !(right.gap && wouldFuse(left, right)) ? 0 : 1;
}

/** Decides the white space between each two pieces, should they stay on one line. */
export function chooseSpaces({ pieces }: Sheet): void {
  for (let index = 1; index < pieces.length; index++)
    pieces[index].spaces = spacesBetween(pieces[index - 1], pieces[index]);
}
