import { symbolOf, typeOf } from '../../semantics/annotations';
import type { Call, Node } from '../../syntax/tree';
import type { Reference } from '../language';
import type { Occurrence } from './occurrences';

/** The intrinsics that store into arguments, with the places of those arguments; none listed means all. */
const STORING_INTRINSICS: ReadonlyMap<string, readonly number[]> = new Map([
  ...['inc', 'dec', 'new', 'setlength', 'include', 'exclude', 'delete'].map((name): [string, number[]] => [name, [0]]),
  ['insert', [1]],
  ['str', [1]],
  ['val', [1, 2]],
  ['read', []],
  ['readln', []],
]);

function isDeclaring(node: Node, parent: Node | undefined): boolean {
  switch (parent?.kind) {
    case 'constant':
    case 'type':
    case 'typeParameter':
    case 'enumItem':
    case 'routine':
    case 'property':
      return parent.name === node;
    case 'variables':
    case 'parameters':
    case 'labels':
    case 'inlineVariable':
      return parent.names.some((name) => name === node);
    case 'variantPart':
      return parent.tag === node;
    case 'handler':
      return parent.variable === node;
    case 'signature':
      return parent.resultName === node;
    default:
      return false;
  }
}

function storesInto({ callee, args }: Call, argument: Node): boolean {
  const name = callee.kind === 'member' || callee.kind === 'inherited' ? callee.name : callee;
  const symbol = name?.kind === 'name' ? symbolOf(name) : undefined;
  const index = args.findIndex((each) => each === argument);
  if (index < 0) return false;
  if (symbol?.kind === 'routine') return ['var', 'out'].includes(symbol.signature.parameters[index]?.mode);
  const places = symbol?.kind === 'intrinsic' ? STORING_INTRINSICS.get(symbol.text.toLowerCase()) : undefined;
  return !!places && (places.length ? places.includes(index) : typeOf(args[index])?.kind !== 'file');
}

/** Whether an occurrence declares its symbol, stores into it, or only uses it. */
export function roleOf({ node, path }: Occurrence): Reference['role'] {
  const parent = path.at(-1);
  if (isDeclaring(node, parent) || (parent?.kind === 'unitName' && path.length === 1)) return 'declaration';
  const isLastPart = (parent?.kind === 'member' || parent?.kind === 'inherited') && parent.name === node;
  let depth = path.length - (isLastPart ? 2 : 1);
  let whole: Node = isLastPart ? parent : node;
  // Storing into an element stores into the array.
  for (let outer = path[depth]; outer?.kind === 'index' && outer.target === whole; outer = path[--depth]) whole = outer;
  const user = path[depth];
  const isStored =
    (user?.kind === 'assignment' && user.target === whole) ||
    ((user?.kind === 'for' || user?.kind === 'forIn') && user.counter === whole) ||
    (user?.kind === 'call' && storesInto(user, whole));
  return isStored ? 'write' : 'read';
}
