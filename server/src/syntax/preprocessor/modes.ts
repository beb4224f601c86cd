import type { CompileOptions, Dialect, Mode, ModeSwitch, Switches } from '../dialect';
import { dialectOf } from '../dialects/table';
import { CommentStyle } from '../lexer/comments';
import { KIND_COUNT, Token } from '../lexer/token';

/** The switches after `{$mode}`. */
export function withMode(switches: Switches, mode: Mode, options: CompileOptions): Switches {
  const dialect = dialectOf(options, mode);
  const { features, sets } = dialect;
  return {
    ...switches,
    ...sets,
    dialect,
    features,
    longStrings: features.ansistrings,
  };
}

export function initialSwitches(options: CompileOptions): Switches {
  const dialect = dialectOf(options);
  const defaults: Switches = {
    dialect,
    features: dialect.features,
    longStrings: false,
    typedAddress: false,
    extendedSyntax: true,
    strictVarStrings: false,
    openStrings: false,
    writableConstants: true,
    rangeChecks: false,
    overflowChecks: false,
    typeInfo: false,
    pointerMath: true,
    scopedEnums: false,
    varSetters: false,
    refusesInfinities: false,
    bitPacking: false,
    corbaInterfaces: false,
    allowsGoto: !options.strict,
    cOperators: !options.strict,
    macros: false,
    letters: 'gi',
    packEnum: 4,
    packSet: 0,
    packRecords: 0,
    calling: '',
    codePage: '',
  };
  return withMode(defaults, options.mode, options);
}

export function commentStyleOf(switches: Switches, options: CompileOptions): CommentStyle {
  if (options.course) return CommentStyle.Course;
  if (switches.dialect.isUnion) return CommentStyle.Either;
  return switches.features.nestedcomments ? CommentStyle.Nested : CommentStyle.Flat;
}

/** Added to the kind of a word that the mode does not reserve: the parser tells from its neighbours what it is. */
export const SOFT = KIND_COUNT;

const RESERVED_BY: readonly [ModeSwitch, Token[]][] = [
  ['class', [Token.Class, Token.As, Token.Is, Token.Dispinterface]],
  ['exceptions', [Token.Try, Token.Except, Token.Finally, Token.Raise]],
  ['properties', [Token.Property]],
  ['initfinal', [Token.Initialization, Token.Finalization]],
];

const kindTables = new WeakMap<Switches['features'], Uint8Array>();

/** Maps the kind that the lexer gave a token to the kind that it has under these switches. */
export function kindTableOf({ dialect, features }: Switches): Uint8Array {
  // No two dialects share an object of features.
  let table = kindTables.get(features);
  if (!table) kindTables.set(features, (table = newKindTable(dialect, features)));
  return table;
}

function newKindTable(dialect: Dialect, features: Switches['features']): Uint8Array {
  const table = new Uint8Array(KIND_COUNT).map((_, kind) => kind);
  const unreserved = RESERVED_BY.flatMap(([feature, kinds]) => (dialect.isUnion || !features[feature] ? kinds : []));
  for (const kind of [...unreserved, ...dialect.softWords]) table[kind] = kind + SOFT;
  for (const kind of dialect.plainWords) table[kind] = Token.Name;
  table[Token.Ampersand] = dialect.hasLogicalSymbols ? Token.And : Token.Illegal;
  if (dialect.readsAtAsCaret) table[Token.At] = Token.Caret;
  table[Token.Bar] = dialect.hasLogicalSymbols ? Token.Or : Token.Illegal;
  return table;
}
