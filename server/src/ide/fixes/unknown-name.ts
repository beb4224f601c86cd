import { lexical } from '../../diagnostics/catalogue/lexical';
import { names } from '../../diagnostics/catalogue/semantic-names';
import { symbolOf } from '../../semantics/annotations';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Name, Node } from '../../syntax/tree';
import { startOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { type Cursor, nameAt } from '../cursor';
import { plainNames } from '../editing/expressions';
import { Site } from '../site/site';
import type { Problem, QuickFix } from './quick-fix';

/** The diagnostics of a name that nothing declares. */
export const UNKNOWN_NAMES: QuickFix['mends'] = [
  'undeclared-name',
  'unknown-member',
  'name-in-doubt',
  lexical.foreignLetter,
];

/** A name that nothing declares, and how it is used. */
export class UnknownName {
  readonly parent: Node | undefined;
  readonly site: Site;

  private constructor(
    readonly workspace: Workspace,
    readonly name: Name,
    readonly cursor: Cursor,
    /** It is a word of another language, so the user meant neither a name like it nor a new one. */
    readonly isForeign: boolean,
  ) {
    this.parent = cursor.path.at(-2);
    this.site = new Site(cursor.module, cursor.file, startOf(name));
  }

  static of({ workspace, cursor, diagnostic: { message } }: Problem): UnknownName | undefined {
    const name = message === names.declaredLater || message === names.resultNotInMode ? undefined : nameAt(cursor);
    return (
      name && new UnknownName(workspace, name, cursor, message === names.foreign || message === names.foreignHabit)
    );
  }

  /** After a dot or `inherited`, or a field in a record's value. */
  get isMember(): boolean {
    const { parent, name } = this;
    return parent !== undefined && 'name' in parent && parent.name === name;
  }

  get isCounter(): boolean {
    const { parent, name } = this;
    return (parent?.kind === 'for' || parent?.kind === 'forIn') && parent.counter === name;
  }

  get isAssigned(): boolean {
    return this.parent?.kind === 'assignment' ? this.parent.target === this.name : this.isCounter;
  }

  /** Only the first use in a body is reported, and the others are the same mistake. */
  get uses(): Name[] {
    const { slot } = this.cursor;
    if (!slot || this.isMember) return [this.name];
    return plainNames(slot.current).filter((other) => other.key === this.name.key && !symbolOf(other));
  }

  /** Whether a symbol of that kind can stand where the name does. */
  admits(kind: PascalSymbol['kind']): boolean {
    if (this.isAssigned) return kind === 'variable' || kind === 'property';
    const { parent, name, cursor } = this;
    const user = parent?.kind === 'call' && parent.callee === name ? cursor.path.at(-3) : parent;
    return user?.kind !== 'expressionStatement' || !['constant', 'type', 'unit'].includes(kind);
  }
}
