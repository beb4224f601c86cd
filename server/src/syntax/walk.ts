import { countWhile } from '../text/chunked-text';
import type { ModuleHead, ModuleTail, Node } from './tree';

type Child = Node | undefined | readonly Node[];
type ChildKeys<T> = { [Key in keyof T]-?: T[Key] extends Child ? Key : never }[keyof T];

/** The fields of each kind of node that hold nodes, in the order of the text. */
const CHILDREN: { readonly [Kind in Node['kind']]: readonly ChildKeys<Extract<Node, { kind: Kind }>>[] } = {
  name: [],
  missing: [],
  integer: [],
  real: [],
  string: [],
  nil: [],
  parenthesized: ['inner'],
  unary: ['operand'],
  link: ['operand'],
  chain: ['first', 'links'],
  member: ['target', 'name'],
  index: ['target', 'indices'],
  dereference: ['target'],
  call: ['callee', 'args'],
  formatted: ['value', 'width', 'decimals'],
  namedArgument: ['name', 'value'],
  brackets: ['elements'],
  range: ['low', 'high'],
  inherited: ['name'],
  specialization: ['target', 'args'],
  typeOperand: ['type'],
  anonymousRoutine: ['signature', 'body'],
  conditional: ['condition', 'whenTrue', 'whenFalse'],
  arrayValue: ['elements'],
  fieldValue: ['name', 'value'],
  recordValue: ['fields'],
  creation: ['type', 'sizes', 'args'],
  slice: ['bounds'],
  interpolation: ['holes'],
  pattern: ['type', 'parts', 'guard'],

  pointerType: ['target'],
  stringType: ['length'],
  enumItem: ['name', 'value'],
  enumType: ['items'],
  arrayType: ['indices', 'element'],
  setType: ['element'],
  fileType: ['element'],
  classReferenceType: ['target'],
  procedureType: ['signature'],
  compoundType: ['parts'],
  inferredType: [],
  distinctType: ['base', 'codePage'],
  constantArgument: ['value'],
  structureType: ['ancestors', 'extended', 'guid', 'members'],

  empty: [],
  block: ['statements'],
  asm: ['names'],
  assignment: ['target', 'value'],
  expressionStatement: ['expression'],
  ifArm: ['condition', 'body'],
  if: ['arms', 'otherwise'],
  caseArm: ['labels', 'body'],
  case: ['selector', 'arms', 'otherwise'],
  while: ['condition', 'body'],
  repeat: ['body', 'condition'],
  inlineVariable: ['names', 'type', 'value'],
  for: ['counter', 'from', 'to', 'step', 'body'],
  forIn: ['counter', 'collection', 'index', 'body'],
  with: ['subjects', 'body'],
  handler: ['variable', 'type', 'body'],
  try: ['body', 'handlers', 'rest'],
  raise: ['exception', 'at'],
  goto: ['label'],
  labeled: ['label', 'body'],
  governed: ['subject', 'body'],
  outcome: ['value'],

  directive: ['args'],
  constant: ['name', 'type', 'value', 'directives'],
  typeParameter: ['name', 'constraints'],
  type: ['name', 'typeParameters', 'type', 'directives'],
  variables: ['names', 'type', 'value', 'directives'],
  labels: ['names'],
  section: ['items'],
  attribute: ['type', 'args'],
  visibility: [],
  variant: ['labels', 'members'],
  variantPart: ['tag', 'type', 'variants'],
  parameters: ['attributes', 'names', 'type', 'defaultValue'],
  signature: ['parameters', 'resultName', 'result', 'directives'],
  namePart: ['name', 'typeParameters'],
  body: ['declarations', 'block'],
  routine: ['qualifiers', 'name', 'typeParameters', 'signature'],
  property: ['name', 'parameters', 'type', 'directives'],
  methodResolution: ['interfaceType', 'method', 'implementation'],
  export: ['target', 'parameters', 'directives'],
  unitName: ['parts', 'path'],
  uses: ['units'],
};

function visitAll(child: Child, visit: (child: Node) => void): void {
  if (child === undefined) return;
  if ('kind' in child) visit(child);
  else for (const item of child) visit(item);
}

/** Visits the children in the order of the text. A routine's body is its last child, although outside its span. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of CHILDREN[node.kind]) visitAll((node as unknown as Record<string, Child>)[key], visit);
  if (node.kind === 'routine' && node.body) visit(node.body.current);
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** The last of the nodes that passes a test which only a run at the start of the list passes. */
export function lastWhere<T>(nodes: readonly T[], passes: (node: T) => boolean): T | undefined {
  return nodes[countWhile(nodes.length, (index) => passes(nodes[index])) - 1];
}

/** The same among the children of a node. Lists are searched by halving. */
export function lastChildWhere(node: Node, passes: (child: Node) => boolean): Node | undefined {
  if (node.kind === 'routine' && node.body && passes(node.body.current)) return node.body.current;
  const keys = CHILDREN[node.kind];
  for (let index = keys.length - 1; index >= 0; index--) {
    const child = (node as unknown as Record<string, Child>)[keys[index]];
    const found = child && lastWhere('kind' in child ? [child] : child, passes);
    if (found) return found;
  }
  return undefined;
}

/** The outermost nodes of a module in the order of the text. */
export function rootsOf(head: ModuleHead, tail?: ModuleTail): Node[] {
  const heading = [head.name, ...head.programParameters, ...head.directives, head.uses];
  const rest = tail ? [tail.uses, ...tail.declarations, ...tail.blocks.map((slot) => slot.current)] : [];
  return [...heading, ...head.declarations, ...rest].filter((node) => node !== undefined);
}
