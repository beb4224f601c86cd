/** The kinds of token. Symbols and reserved words are in the order of their texts below. */
export const enum Token {
  EndOfFile,
  Comment,
  Directive,
  Name,
  Integer,
  Real,
  /** Quoted pieces and `#` codes written together. */
  Text,
  MultilineText,
  MalformedNumber,
  MalformedCode,
  OpenText,
  OpenComment,
  /** The end of a comment that was never opened. */
  StrayCloser,
  /** A string in double or typographic quotes. */
  DoubleQuoted,
  /** No-break and other spaces that Pascal lacks. The preprocessor reports and drops them. */
  OddSpace,
  Illegal,
  /** Never written: it stands for a name, an operand or a type whose absence has been reported. */
  Hole,
  /** Never written: unfinished text stops here, and the open rules do without what they lack. */
  Cut,
  Semicolon,
  Comma,
  Colon,
  Assign,
  Dot,
  DotDot,
  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  Caret,
  At,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Plus,
  Minus,
  Star,
  Slash,
  Power,
  SymmetricDifference,
  ShiftLeft,
  ShiftRight,
  PlusAssign,
  MinusAssign,
  StarAssign,
  SlashAssign,
  Ampersand,
  Bar,
  And,
  Array,
  As,
  Asm,
  Begin,
  Bitpacked,
  Case,
  Class,
  Const,
  Constructor,
  Destructor,
  Dispinterface,
  Div,
  Do,
  Downto,
  Else,
  End,
  Except,
  Exports,
  File,
  Finalization,
  Finally,
  For,
  Function,
  Goto,
  If,
  Implementation,
  In,
  Inherited,
  Initialization,
  Interface,
  Is,
  Label,
  Library,
  Mod,
  Nil,
  Not,
  Object,
  Of,
  Operator,
  Or,
  Otherwise,
  Packed,
  Procedure,
  Program,
  Property,
  Raise,
  Record,
  Repeat,
  Resourcestring,
  Set,
  Shl,
  Shr,
  String,
  Then,
  Threadvar,
  To,
  Try,
  Type,
  Unit,
  Until,
  Uses,
  Var,
  While,
  With,
  Xor,
}

const SYMBOLS = '; , : := . .. ( ) [ ] ^ @ = <> < <= > >= + - * / ** >< << >> += -= *= /= & |'.split(' ');

export const RESERVED_WORDS: readonly string[] = `
  and array as asm begin bitpacked case class const constructor destructor dispinterface div do downto else end
  except exports file finalization finally for function goto if implementation in inherited initialization interface is
  label library mod nil not object of operator or otherwise packed procedure program property raise record
  repeat resourcestring set shl shr string then threadvar to try type unit until uses var while with xor`
  .trim()
  .split(/\s+/);

export const FIRST_RESERVED = Token.And;
/** Every kind is below this. */
export const KIND_COUNT = 128;

/** How a symbol or a reserved word is written. */
export const textOfKind = (kind: Token): string =>
  kind >= FIRST_RESERVED ? RESERVED_WORDS[kind - FIRST_RESERVED] : SYMBOLS[kind - Token.Semicolon];

/** Holds 1 at the index of each member. */
export type TokenSet = Readonly<Uint8Array>;

export function tokenSet(...members: (Token | TokenSet)[]): TokenSet {
  const set = new Uint8Array(2 * KIND_COUNT);
  for (const member of members) {
    if (typeof member === 'number') set[member] = 1;
    else for (let kind = 0; kind < KIND_COUNT; kind++) set[kind] |= member[kind];
  }
  return set;
}
