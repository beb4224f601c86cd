import { findMember, defaultProperties } from '../../semantics/lookup/members';
import { ANY_NAME, lookup, TYPE_NAME } from '../../semantics/lookup/names';
import { Context } from '../../semantics/model/context';
import type { PascalSymbol } from '../../semantics/model/symbols';
import { hostOf } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import type { Module } from '../../semantics/module';
import { keyOf } from '../../syntax/names';
import { SourceFile } from '../../text/source-file';
import { type Span, spanIn } from '../../text/span';
import type { Host } from '../../workspace/host';
import type { Workspace } from '../../workspace/workspace';

/** A name in the text of a form, with what it stands for when that is known. */
interface FormName {
  readonly span: Span;
  readonly text: string;
  symbol: PascalSymbol | undefined;
}

const FORM_EXTENSIONS = ['lfm', 'dfm', 'fmx'];
/** Strings, binary data and numbers are matched only to be passed over. */
const TOKEN = /'[^'\r\n]*'|\{[^}]*\}|[#$]\w+|\d[\w.]*|([\p{L}_][\p{L}\d_]*)|\S/gu;

/** The form files beside a unit. */
export function formPathsOf(host: Host, unitPath: string): string[] {
  const stem = unitPath.replace(/\.\w+$/, '');
  return FORM_EXTENSIONS.flatMap(
    (extension) =>
      [extension, extension.toUpperCase()]
        .map((each) => `${stem}.${each}`)
        .find((path) => host.kindOf(path) === 'file') ?? [],
  );
}

export const isFormName = (path: string): boolean =>
  FORM_EXTENSIONS.includes(path.slice(path.lastIndexOf('.') + 1).toLowerCase());

export const isTextForm = (text: string): boolean => /^\s*(?:object|inherited|inline)\s/i.test(text);

/** An object, or an item of a collection, whose `end` has not come yet. */
interface Holder {
  readonly type: Type | undefined;
  /** The form or frame whose fields the objects inside are. */
  readonly owner: Type | undefined;
  /** The type of the items of the collection that is being read. */
  itemType?: Type | undefined;
}

/** Reads a form as the streaming system does: objects are fields of their owner, and handlers are the form's methods. */
class FormReader {
  readonly names: FormName[] = [];
  private readonly tokens: RegExpExecArray[];
  private readonly holders: Holder[] = [];
  private position = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly context: Context,
  ) {
    this.tokens = [...file.text.matchAll(TOKEN)];
    while (this.position < this.tokens.length) this.readLine();
  }

  private readLine(): void {
    const word = this.tokens[this.position][1]?.toLowerCase();
    const holder = this.holders.at(-1);
    if (word && (this.isAhead('=') || this.isAhead('.'))) return this.readProperty(holder);
    this.position++;
    if (word === 'object' || word === 'inherited' || word === 'inline') this.readObject(holder, word === 'inline');
    else if (word === 'item') this.holders.push({ type: holder?.itemType, owner: holder?.owner });
    else if (word === 'end') this.holders.pop();
  }

  private readObject(holder: Holder | undefined, isFrame: boolean): void {
    const name = this.isAhead(':') ? this.takeName() : undefined;
    this.skip(':');
    // Lazarus writes `unit/TClass` when two units have a class of that name.
    if (this.isAhead('/')) this.position += 2;
    const className = this.takeName();
    if (className) className.symbol = lookup(this.context, keyOf(className.text), TYPE_NAME);
    const type = className?.symbol?.type;
    if (name && holder) name.symbol = this.memberOf(holder.owner, name);
    else if (name) name.symbol = [this.global(name)].find((variable) => variable?.type === type);
    const own = name?.symbol?.type ?? type;
    this.holders.push({ type: type ?? own, owner: isFrame || !holder ? (type ?? own) : holder.owner });
  }

  private readProperty(holder: Holder | undefined): void {
    const type = this.readDotted((name) => this.memberOf(holder?.type, name))?.type;
    this.skip('=');
    if (this.skip('<')) {
      if (holder) holder.itemType = type && defaultProperties(this.context, type)[0]?.type;
    } else if (this.skip('[')) {
      do this.readValue(type?.kind === 'set' ? type.element : undefined);
      while (this.skip(','));
    } else this.readValue(type);
  }

  private readValue(type: Type | undefined): void {
    const form = this.holders[0]?.type;
    this.readDotted((name) => {
      if (type?.kind === 'enum') return hostOf(type).members.find(({ key }) => key === keyOf(name.text));
      return this.memberOf(form, name) ?? this.global(name);
    });
  }

  private readDotted(findFirst: (name: FormName) => PascalSymbol | undefined): PascalSymbol | undefined {
    let name = this.takeName();
    if (name) name.symbol = findFirst(name);
    while (name && this.skip('.')) {
      const type = name.symbol?.type;
      name = this.takeName();
      if (name) name.symbol = this.memberOf(type, name);
    }
    return name?.symbol;
  }

  private memberOf(type: Type | undefined, { text }: FormName): PascalSymbol | undefined {
    return type && findMember(this.context, type, keyOf(text), ANY_NAME);
  }

  private global({ text }: FormName): PascalSymbol | undefined {
    const symbol = lookup(this.context, keyOf(text), ANY_NAME);
    return symbol?.kind === 'variable' ? symbol : undefined;
  }

  private takeName(): FormName | undefined {
    const token = this.tokens[this.position];
    if (!token?.[1]) return undefined;
    this.position++;
    const name = {
      span: spanIn(this.file, token.index, token.index + token[1].length),
      text: token[1],
      symbol: undefined,
    };
    this.names.push(name);
    return name;
  }

  private isAhead(symbol: string): boolean {
    return this.tokens[this.position + 1]?.[0] === symbol;
  }

  private skip(symbol: string): boolean {
    const isThere = this.tokens[this.position]?.[0] === symbol;
    if (isThere) this.position++;
    return isThere;
  }
}

/** The names in a unit's text forms that match. Forms are not watched, so they are read afresh. */
export function formNamesOf(workspace: Workspace, module: Module, pattern: RegExp): FormName[] {
  return formPathsOf(workspace.host, module.file.path).flatMap((path) => {
    const text = workspace.peek(path) ?? '';
    if (!isTextForm(text) || !pattern.test(text)) return [];
    const reader = new FormReader(new SourceFile(path, text), new Context(module.checkDeclarations().scope));
    return reader.names.filter((name) => pattern.test(name.text));
  });
}
