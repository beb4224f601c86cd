import type { Switches } from '../../syntax/dialect';
import type { NameKey } from '../../syntax/names';
import type { Name, Node, ParameterGroup, StructureTypeNode } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';

/** What a reading of a declaration's tree tells, short of its place in the text. */
export interface Reading {
  /** The same for trees that mean the same in the same surroundings. */
  readonly print: number;
  /** The names that it uses, or may. */
  readonly mentions: readonly NameKey[];
  /** The members of the enumerations in it, and the fields of its variant parts. */
  readonly inner: readonly Name[];
  /** It has a `^T` or a `class of T`, which may name a later type of its section. */
  readonly looksAhead: boolean;
}

const NO_MEANING = new Set(['origin', 'start', 'end', 'typeSlot', 'symbolSlot', 'key', 'body']);

const switchPrints = new WeakMap<Switches, string>();
const switchNumbers = new Map<string, number>();

export function numberOfSwitches(switches: Switches): number {
  let text = switchPrints.get(switches);
  if (!text) switchPrints.set(switches, (text = JSON.stringify({ ...switches, dialect: switches.dialect.name })));
  if (!switchNumbers.has(text)) switchNumbers.set(text, switchNumbers.size);
  return switchNumbers.get(text)!;
}

/** Two 32-bit hashes, which together fill the 53 bits of a number. */
class Reader {
  readonly mentions: NameKey[] = [];
  readonly inner: Name[] = [];
  looksAhead = false;
  private low = 0x811c9dc5;
  private high = 0x9e3779b9;
  private switches: Switches | undefined = undefined;

  /** The members of `holder` are left out. */
  constructor(private readonly holder: StructureTypeNode | undefined) {}

  get print(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }

  mix(value: number): void {
    this.low = Math.imul(this.low ^ value, 0x01000193);
    this.high = Math.imul(((this.high << 13) | (this.high >>> 19)) ^ value, 0x85ebca6b);
  }

  readonly read = (node: Node): void => {
    if (node.kind === 'body') return;
    if (node.origin.switches !== this.switches) this.mix(numberOfSwitches((this.switches = node.origin.switches)));
    if (node.kind === 'name') {
      this.mentions.push(node.key);
      return this.mixText(node.text);
    }
    this.mixFields(node);
    this.note(node);
    if (node === this.holder) [...this.holder.ancestors, this.holder.extended, this.holder.guid].forEach(this.readAny);
    else if (node.kind === 'parameters') this.readParameters(node);
    else forEachChild(node, this.read);
    this.mix(-1);
  };

  private readonly readAny = (node: Node | undefined): void => node && this.read(node);

  /** A parameter's name is no use of anything. */
  private readParameters({ attributes, names, type, defaultValue }: ParameterGroup): void {
    for (const { text } of names) this.mixText(text);
    [...attributes, type, defaultValue].forEach(this.readAny);
  }

  private note(node: Node): void {
    if (node.kind === 'enumItem') this.inner.push(node.name);
    else if (node.kind === 'pointerType' || node.kind === 'classReferenceType') this.looksAhead = true;
    else if (node.kind === 'variantPart' && node.tag) this.inner.push(node.tag);
    else if (node.kind === 'variant')
      for (const member of node.members) if (member.kind === 'variables') this.inner.push(...member.names);
  }

  private mixText(text: string): void {
    for (let index = 0; index < text.length; index++) this.mix(text.charCodeAt(index));
    this.mix(-2);
  }

  /** Its own words and flags, and which children it has. */
  private mixFields(node: Node): void {
    for (const field in node) {
      if (NO_MEANING.has(field) || (node === this.holder && field === 'members')) continue;
      const value: unknown = node[field as keyof Node];
      if (Array.isArray(value)) this.mixList(value);
      else if (typeof value === 'object' || value === undefined || typeof value === 'boolean') this.mix(value ? 1 : 2);
      else this.mixText(String(value));
    }
  }

  private mixList(list: readonly unknown[]): void {
    this.mix(list.length + 3);
    if (typeof list[0] === 'string') this.mixText(list.join());
  }
}

/** `place` tells apart trees that are alike and stand in different kinds of places. */
export function readDeclaration(node: Node, place: number, holder?: StructureTypeNode): Reading {
  const reader = new Reader(holder);
  reader.mix(place);
  reader.read(node);
  const { print, mentions, inner, looksAhead } = reader;
  return { print, mentions, inner, looksAhead };
}
