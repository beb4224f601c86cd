import { KIND_COUNT, Token } from './token';

export const enum Level {
  None,
  Relation,
  Sum,
  Product,
  Power,
}

/** The level of each binary operator. As in fpc, `is` binds as tightly as `as`. */
export const LEVELS = new Uint8Array(KIND_COUNT);

function place(level: Level, ...operators: Token[]): void {
  for (const operator of operators) LEVELS[operator] = level;
}

place(Level.Relation, Token.Equal, Token.NotEqual, Token.In);
place(Level.Relation, Token.Less, Token.LessEqual, Token.Greater, Token.GreaterEqual);
place(Level.Sum, Token.Plus, Token.Minus, Token.Or, Token.Xor);
place(Level.Product, Token.Star, Token.Slash, Token.Div, Token.Mod, Token.And, Token.As, Token.Is);
place(Level.Product, Token.Shl, Token.Shr, Token.ShiftLeft, Token.ShiftRight, Token.SymmetricDifference);
place(Level.Power, Token.Power);
