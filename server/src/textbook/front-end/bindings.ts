import { teachingMeaning, teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { OutlineKind, Reference } from '../../ide/language';
import type { Span } from '../../text/span';
import type { Token } from './scanner';

/** What a name stands for. A language adds its own fields, such as a type. */
export interface Entity {
  readonly name: string;
  readonly kind: OutlineKind;
  /** Undefined for a name that the language predeclares. */
  declaration: Span | undefined;
  /** The declaration as hover shows it. */
  description: string;
  /** The whole text of a declaration that has `children`. */
  extent?: Span;
  children?: readonly Entity[];
}

export interface Occurrence extends Reference {
  readonly entity: Entity;
}

export class Scope<E extends Entity> {
  readonly entities = new Map<string, E>();
  /** Names already reported as undeclared. */
  readonly undeclared = new Set<string>();

  /** `owner` names the routine or module whose scope this is. */
  constructor(
    readonly owner = '',
    private readonly outer?: Scope<E>,
  ) {}

  find(name: string): E | undefined {
    return this.entities.get(name) ?? this.outer?.find(name);
  }

  list(): E[] {
    return [...this.entities.values()];
  }
}

/** Ties each name in the text to its entity. The editor's features need nothing but these occurrences. */
export class Bindings<E extends Entity> {
  readonly occurrences: Occurrence[] = [];

  constructor(
    private readonly diagnostics: Diagnostic[],
    public scope = new Scope<E>(),
  ) {}

  /** Enters `entity` in a scope. When the name is taken, reports that and returns the earlier entity. */
  declare(name: Token, entity: E, scope = this.scope): E | undefined {
    this.note(name, entity, 'declaration');
    const earlier = scope.entities.get(name.text);
    if (!earlier) scope.entities.set(name.text, entity);
    else {
      const related = earlier.declaration && [{ span: earlier.declaration, note: teachingPhrases.firstDeclared }];
      this.diagnostics.push({ message: teachingMeaning.declaredTwice, span: name.span, args: [name.text], related });
    }
    return earlier;
  }

  /** Looks a name up. An undeclared one is reported once in a scope. */
  use(name: Token, role: Reference['role']): E | undefined {
    const entity = this.scope.find(name.text);
    if (entity) this.note(name, entity, role);
    else if (!this.scope.undeclared.has(name.text) && !name.isSuspect) {
      this.scope.undeclared.add(name.text);
      this.diagnostics.push({ message: teachingMeaning.undeclared, span: name.span, args: [name.text] });
    }
    return entity;
  }

  note(name: Token, entity: Entity, role: Reference['role']): void {
    this.occurrences.push({ span: name.span, entity, role });
  }

  /** Runs `rule` in a new scope, and returns that scope. */
  within(owner: string, rule: () => void): Scope<E> {
    const outer = this.scope;
    const inner = (this.scope = new Scope(owner, outer));
    rule();
    this.scope = outer;
    return inner;
  }
}
