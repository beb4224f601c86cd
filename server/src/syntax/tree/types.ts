import type { Declaration, Signature } from './declarations';
import type { Expression, Member, Missing, Name, Range, Specialization } from './expressions';
import type { NodeBase, Typed } from './node';
import type { CompoundTypeNode, InferredTypeNode } from './pascalabc';

export type TypeReference = Name | Member | Specialization | Missing;
export type Packing = 'none' | 'packed' | 'bitpacked';

export interface PointerTypeNode extends Typed {
  readonly kind: 'pointerType';
  readonly target: TypeNode;
}

/** `string` or `string[n]`. */
export interface StringTypeNode extends Typed {
  readonly kind: 'stringType';
  readonly length: Expression | undefined;
}

export interface EnumItem extends NodeBase {
  readonly kind: 'enumItem';
  readonly name: Name;
  readonly value: Expression | undefined;
}

export interface EnumTypeNode extends Typed {
  readonly kind: 'enumType';
  readonly items: readonly EnumItem[];
}

/** With no indices it is dynamic, or open in a parameter. `array of const` has no element. */
export interface ArrayTypeNode extends Typed {
  readonly kind: 'arrayType';
  readonly packing: Packing;
  readonly indices: readonly TypeNode[];
  readonly element: TypeNode | undefined;
}

export interface SetTypeNode extends Typed {
  readonly kind: 'setType';
  readonly element: TypeNode;
}

export interface FileTypeNode extends Typed {
  readonly kind: 'fileType';
  readonly element: TypeNode | undefined;
}

export interface ClassReferenceTypeNode extends Typed {
  readonly kind: 'classReferenceType';
  readonly target: TypeNode;
}

export interface ProcedureTypeNode extends Typed {
  readonly kind: 'procedureType';
  readonly flavor: 'plain' | 'method' | 'nested' | 'reference';
  /** Holds the directives after the type too, even those after a `;`. */
  readonly signature: Signature;
}

/** `type Integer`, or `type AnsiString(1251)`. */
export interface DistinctTypeNode extends Typed {
  readonly kind: 'distinctType';
  readonly base: TypeNode;
  readonly codePage: Expression | undefined;
}

/** The value of a generic's constant parameter, unless that is a bare name. */
export interface ConstantArgument extends Typed {
  readonly kind: 'constantArgument';
  readonly value: Expression;
}

export type StructureFlavor =
  'record' | 'object' | 'class' | 'interface' | 'dispinterface' | 'classHelper' | 'recordHelper' | 'typeHelper';

export interface StructureTypeNode extends Typed {
  readonly kind: 'structureType';
  readonly flavor: StructureFlavor;
  readonly packing: Packing;
  /** `class;` or `interface;`. */
  readonly isForward: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  /** PascalABC.NET's `auto class`, which is made from its fields. */
  readonly isAuto?: boolean;
  /** Declared `external`, or an Objective-C or C++ class: its methods have no bodies. */
  readonly isExternal: boolean;
  readonly isCpp?: boolean;
  readonly ancestors: readonly TypeReference[];
  /** The type after a helper's `for`. */
  readonly extended: TypeNode | undefined;
  readonly guid: Expression | undefined;
  /** Fields outside a `var` section are plain `variables` here. */
  readonly members: readonly Declaration[];
}

export type TypeNode =
  | TypeReference
  | Range
  | PointerTypeNode
  | StringTypeNode
  | EnumTypeNode
  | ArrayTypeNode
  | SetTypeNode
  | FileTypeNode
  | ClassReferenceTypeNode
  | ProcedureTypeNode
  | DistinctTypeNode
  | CompoundTypeNode
  | InferredTypeNode
  | ConstantArgument
  | StructureTypeNode;
