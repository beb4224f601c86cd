import type { Mode, Switches } from '../dialect';
import type { Token } from '../lexer/token';
import { DECLARATION_TRAITS } from './declaration-traits';
import { GRAMMAR_TRAITS } from './grammar-traits';
import { DEMANDING_SWITCHES, MODE_SWITCHES, type ModeSwitch } from './mode-switches';
import { VALUE_TRAITS } from './value-traits';

const NO_TRAITS = { ...GRAMMAR_TRAITS, ...VALUE_TRAITS, ...DECLARATION_TRAITS };

/** A rule of the language. Each is worded as what a dialect allows, so that dialects unite by `or`. */
export type Trait = keyof typeof NO_TRAITS;

/** A dialect as the table writes it. */
export interface Row {
  /** What messages and the status item call it, where that is not its key in the table. */
  readonly label?: string;
  /** The conditional symbol that it defines. */
  readonly symbol?: string;
  readonly traits: readonly Trait[];
  /** What the imitated compiler, or a newer Free Pascal, has besides. These hold until the judge is known. */
  readonly unlessJudged?: readonly Trait[];
  readonly modeSwitches: readonly ModeSwitch[];
  /** What Free Pascal 3.3.1 adds to the mode. */
  readonly later?: Partial<Pick<Row, 'traits' | 'modeSwitches'>>;
  /** What naming the mode sets. Other switches keep their values. */
  readonly sets: Partial<Switches>;
  /** The units that it uses unasked, besides System and those that mode switches bring. */
  readonly implicitUnits?: readonly string[];
  /** Its own rules of grammar and meaning, in the folders of this name under `syntax/` and `semantics/`. */
  readonly extension?: 'pascalabc' | '';
  readonly systemUnit?: string;
  /** The first parts of dotted names that lead into its platform, which is out of sight. */
  readonly platformNamespaces?: readonly string[];
  /** The shipped unit that declares what its compiler supplies as a part of System. */
  readonly builtInUnit?: string;
  /** Words that may also be names: the parser tells from their neighbours. */
  readonly softWords?: readonly Token[];
  /** Words that are only ever names. */
  readonly plainWords?: readonly Token[];
  /** It stands for several dialects, so `Integer`, `string`, comments and routines' names keep all their meanings. */
  readonly isUnion?: boolean;
}

/** A dialect as the parser and the checker ask it: `switches.dialect.selectsOnStrings`. */
export interface Dialect extends Readonly<typeof NO_TRAITS>, Required<Omit<Row, 'traits' | 'unlessJudged' | 'later'>> {
  readonly name: Mode;
  readonly features: Switches['features'];
}

/** The row that allows whatever one of these does, and demands only what all of them do. */
export function unite(rows: readonly Row[], beyond: Pick<Row, 'traits' | 'modeSwitches' | 'softWords'>): Row {
  const isOn = (name: ModeSwitch): boolean => {
    const count = rows.filter((row) => row.modeSwitches.includes(name)).length;
    return DEMANDING_SWITCHES.includes(name) ? count === rows.length : count > 0;
  };
  return {
    isUnion: true,
    traits: [...rows, beyond].flatMap((row) => row.traits),
    later: { traits: rows.flatMap((row) => row.later?.traits ?? []) },
    modeSwitches: [...MODE_SWITCHES.filter(isOn), ...beyond.modeSwitches],
    sets: rows[0].sets,
    softWords: [...rows, beyond].flatMap((row) => row.softWords ?? []),
  };
}

export function dialectOfRow(name: Mode, { traits, ...row }: Row): Dialect {
  const isOn = (feature: ModeSwitch): [ModeSwitch, boolean] => [feature, row.modeSwitches.includes(feature)];
  return {
    name,
    label: name,
    symbol: '',

    implicitUnits: [],
    builtInUnit: '',
    extension: '',
    systemUnit: 'System',
    platformNamespaces: [],
    softWords: [],
    plainWords: [],
    isUnion: false,
    features: Object.fromEntries(MODE_SWITCHES.map(isOn)) as Switches['features'],
    ...NO_TRAITS,
    ...Object.fromEntries(traits.map((trait) => [trait, true])),
    ...row,
  };
}
