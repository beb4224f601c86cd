import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { decodeSource } from '../../text/encodings';
import { SourceFile } from '../../text/source-file';
import type { Entry } from '../dwarf/entries';
import { mainFileOf, type Program, type Routine } from '../dwarf/program';
import type { Row } from '../dwarf/lines';
import { Declarations, type DeclaredRoutine } from './declarations';
import { readDeclarations } from './parse';
import { capitalized, Spellings } from './spelling';

/** Where Free Pascal and Lazarus keep their own sources. */
const LIBRARY = /[\\/](fpcsrc|(fpc|lazarus)([\\/]\d[\d.]*)?[\\/](source|lcl|components))[\\/]/i;
const BARE_BEGIN = /^\s*(begin|initialization|finalization)\s*($|\{|\/\/|\(\*)/i;
const UNIT_BLOCK = /_\$\$_(init|finalize)\$?$/i;
const GENERATED = /_(init|finalize)_implicit\$?$/i;

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

function orAbsent<Result>(readDisk: () => Result): Result | undefined {
  try {
    return readDisk();
  } catch {
    return undefined;
  }
}

/** The program's source files, as far as they can be found, and what they add to its debug information. */
export class Sources {
  private shipped: Spellings | undefined;

  constructor(
    private readonly program: Program,
    private readonly shippedUnits: string,
  ) {}

  readonly file = remembered((file: string) =>
    orAbsent(() => new SourceFile(file, decodeSource(readFileSync(file)).text)),
  );

  /** The same for all paths of one file; undefined when it does not exist. */
  readonly identity = remembered((file: string) => orAbsent(() => realpathSync.native(file)));

  readonly declarationsOf = remembered((unit: Entry): Declarations => {
    const file = this.file(mainFileOf(unit));
    if (!file) return new Declarations(undefined, []);
    const folders = new Set(this.program.lineTableOf(unit).files.map((each) => path.dirname(each)));
    const findInclude = (name: string, from: SourceFile): SourceFile | 'missing' => {
      const written = name.replaceAll('\\', '/');
      const names = [written, written.toLowerCase(), `${written}.inc`];
      const paths = [path.dirname(from.path), ...folders].flatMap((at) => names.map((each) => path.resolve(at, each)));
      return this.file(paths.find(this.identity) ?? '') ?? 'missing';
    };
    return readDeclarations(file, { findInclude }, this.program.image);
  });

  private readonly wordsOf = remembered((unit: Entry) => {
    const files = new Set([mainFileOf(unit), ...this.program.lineTableOf(unit).files]);
    return new Spellings([...files].map((file) => this.file(file)?.text ?? ''));
  });

  /** Stepping stays in these. */
  isUsers(file: string): boolean {
    return !LIBRARY.test(file) && this.identity(file) !== undefined;
  }

  /** Whether the compiler made it up, as it does to set up and clear a unit's variables. */
  isGenerated({ entry }: Routine): boolean {
    return GENERATED.test(entry.name);
  }

  lineText({ file, line }: Row): string {
    return this.file(file)?.lineText(line - 1) ?? '';
  }

  isBareBegin(row: Row): boolean {
    return BARE_BEGIN.test(this.lineText(row));
  }

  /** The row of the first statement. Before it, parameters are not yet in their places. */
  bodyOf(routine: Routine): Row | undefined {
    const [first, ...rest] = this.program.rowsOf(routine).filter(({ line }) => line > 0);
    if (!first) return undefined;
    const takesNothing = routine.entry.children.length === 0;
    if (takesNothing && !this.isBareBegin(first) && rest[0]?.line !== first.line) return first;
    return rest.find((row) => !this.isBareBegin(row)) ?? first;
  }

  /** A name as `unit` declares it, or else as it or the library's interfaces spell it. */
  spell(name: string, unit: Entry): string {
    if (/[a-z]/.test(name)) return name;
    const own = this.declarationsOf(unit).spellings.get(name);
    return own ?? this.spellOfLibrary(name) ?? this.wordsOf(unit).of(name) ?? name;
  }

  spellOfLibrary(name: string): string | undefined {
    this.shipped ??= new Spellings(
      (orAbsent(() => readdirSync(this.shippedUnits)) ?? []).map(
        (each) => this.file(path.join(this.shippedUnits, each))?.text ?? '',
      ),
    );
    const word = this.shipped.of(name);
    if (!word) return this.shipped.ofField(name);
    return /[A-Z]/.test(word) ? word : capitalized(word);
  }

  declarationOf(routine: Routine): DeclaredRoutine | undefined {
    const [first] = this.program.rowsOf(routine);
    return first && this.declarationsOf(routine.entry.unit).routineAt(first, routine.entry.name);
  }

  nameOfUnit(unit: Entry): string {
    return this.declarationsOf(unit).name ?? path.parse(unit.name).name;
  }

  /** A routine's name for the call stack. */
  titleOf(routine: Routine): string {
    const { name, unit, parent } = routine.entry;
    if (routine === this.program.main) return this.declarationsOf(unit).name ?? 'main';
    const block = UNIT_BLOCK.exec(name)?.[1].toLowerCase();
    if (block) return `${this.nameOfUnit(unit)} (${block === 'init' ? 'initialization' : 'finalization'})`;
    const parts = parent === unit ? [name] : [parent?.name ?? '', name];
    return this.declarationOf(routine)?.title ?? parts.map((part) => this.spell(plainName(part), unit)).join('.');
  }
}

/** Without what marks a specialisation, as in `TLIST$1$CRC9F312717`. */
export const plainName = (name: string): string => name.replace(/(?<=.)\$.*/, '');
