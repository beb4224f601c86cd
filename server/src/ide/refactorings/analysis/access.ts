import { symbolOf, typeOf } from '../../../semantics/annotations';
import { isInstance, isManaged } from '../../../semantics/model/type-queries';
import type { Type } from '../../../semantics/model/types';
import { namedBy, parametersOf } from '../../../semantics/warnings/argument-access';
import type { Call, Expression, Node } from '../../../syntax/tree';

/**
 * What a use does with a variable.
 * - `read`: uses its value, or only its type.
 * - `set`: gives all of it a value, whatever it held.
 * - `change`: may read it and write to it or to a part.
 * - `address`: lets other code reach it, now or later.
 */
export type Access = 'read' | 'set' | 'change' | 'address';

export interface Reach {
  readonly access: Access;
  /** It goes on through a pointer, an instance or a dynamic array, and does this there. */
  readonly beyond?: Access;
}

/** What the intrinsics do with their arguments; the last entry holds for the rest. Any other reads them all. */
const INTRINSICS: Readonly<Record<string, readonly Access[] | undefined>> = {
  Inc: ['change', 'read'],
  Dec: ['change', 'read'],
  Include: ['change', 'read'],
  Exclude: ['change', 'read'],
  SetLength: ['change', 'read'],
  SetString: ['change', 'read'],
  Delete: ['change', 'read'],
  Insert: ['read', 'change', 'read'],
  Str: ['read', 'set'],
  Val: ['read', 'set'],
  Read: ['set'],
  ReadLn: ['set'],
  ReadStr: ['read', 'set'],
  WriteStr: ['change', 'read'],
  New: ['set', 'read'],
  Initialize: ['change', 'read'],
  Finalize: ['change', 'read'],
  Pack: ['change'],
  Unpack: ['change'],
  Slice: ['change', 'read'],
  Aligned: ['change'],
  Unaligned: ['change'],
  Addr: ['address'],
  Ofs: ['address'],
  Seg: ['address'],
};

/** Whether the parts of a value lie in the variable itself. A long string is copied when a part of it is written to. */
export function holdsItsParts(type: Type | undefined): boolean {
  if (type?.kind === 'array') return type.form !== 'dynamic';
  if (type?.kind === 'structure') return !isInstance(type);
  return type?.kind !== 'pointer' && type?.kind !== 'classReference';
}

export const isCast = ({ callee }: Call): boolean => callee.kind === 'typeOperand' || namedBy(callee)?.kind === 'type';

export function argumentAccess(call: Call, argument: Expression): Access {
  const index = call.args.indexOf(argument);
  const type = typeOf(argument);
  // Reading and writing move a file on.
  if (type?.kind === 'file') return 'change';
  const callee = namedBy(call.callee);
  if (callee?.kind === 'intrinsic') {
    const accesses = INTRINSICS[callee.text] ?? ['read'];
    return accesses[Math.min(index, accesses.length - 1)];
  }
  const parameters = parametersOf(call);
  const parameter = parameters?.[index];
  if (!parameter) return parameters ? 'read' : 'change';
  // Only a managed value is surely lost: any other stays when the routine does not set it.
  if (parameter.mode === 'out') return parameter.type.kind === 'string' && isManaged(parameter.type) ? 'set' : 'change';
  const isBuffer = type?.kind === 'array' && parameter.type.kind === 'pointer';
  // An untyped parameter takes the place of its argument, and may read on past it.
  return parameter.mode === 'var' || isBuffer || !parameter.typeNode ? 'change' : 'read';
}

/** Finds what the text around a designator does with the variable that it starts with. */
export class Accesses {
  constructor(
    private readonly parentOf: (node: Node) => Node | undefined,
    /** What the body of a `with` does through one of its subjects. */
    private readonly throughSubject: (subject: Expression) => Access,
  ) {}

  of(node: Expression): Reach {
    const parent = this.parentOf(node);
    switch (parent?.kind) {
      case 'parenthesized':
        return this.of(parent);
      case 'unary':
        return { access: parent.operator === '@' ? 'address' : 'read' };
      case 'assignment':
        if (parent.target !== node) return { access: this.isTakenAsPointer(node, parent.target) ? 'address' : 'read' };
        return { access: parent.operator === ':=' ? 'set' : 'change' };
      case 'for':
      case 'forIn':
        return { access: parent.counter === node ? 'set' : 'read' };
      case 'with':
        return this.toPart(node, this.throughSubject(node));
      case 'dereference':
        return { access: 'read', beyond: this.onPart(parent) };
      case 'member':
      case 'index':
        return parent.target === node ? this.toPart(node, this.onPart(parent)) : { access: 'read' };
      case 'call':
        return parent.callee === node ? { access: 'read' } : this.asArgument(parent, node);
      case 'directive':
        return { access: 'address' };
      default:
        return { access: 'read' };
    }
  }

  /** What is done to a field, an element or a target. A method or a property may do anything. */
  onPart(part: Expression): Access {
    const symbol = part.kind === 'index' ? symbolOf(part) : namedBy(part);
    if (symbol?.kind === 'routine' || (symbol?.kind === 'property' && !symbol.shape.readsField)) return 'change';
    if (part.kind === 'member' && !symbol) return 'change';
    const { access, beyond } = this.of(part);
    return access === 'read' && beyond === 'address' ? beyond : access;
  }

  private toPart(whole: Expression, access: Access): Reach {
    const type = typeOf(whole);
    if (holdsItsParts(type)) return { access: access === 'set' ? 'change' : access };
    // The elements of a dynamic array live only as long as the variable holds them.
    return { access: type?.kind === 'array' && access === 'address' ? access : 'read', beyond: access };
  }

  private asArgument(call: Call, argument: Expression): Reach {
    if (!isCast(call)) return { access: argumentAccess(call, argument) };
    if (this.isTakenAsPointer(argument, call)) return { access: 'address' };
    const reach = this.of(call);
    return reach.access === 'set' ? { access: 'change' } : reach;
  }

  private isTakenAsPointer(value: Expression, taker: Expression): boolean {
    const kind = typeOf(value)?.kind;
    return (kind === 'string' || kind === 'array') && typeOf(taker)?.kind === 'pointer';
  }
}
