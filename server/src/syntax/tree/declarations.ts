import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Expression, Name, StringLiteral } from './expressions';
import type { NodeBase } from './node';
import type { AsmBlock, Block } from './statements';
import type { TypeNode, TypeReference } from './types';

/**
 * A word after a declaration, in lower case, with what follows it: `virtual`, `message WM_PAINT`, `deprecated 'why'`.
 * `external 'lib' name 'x'` is two of them. So are a property's `read`, `write`, `index`, `stored`, `default`,
 * `nodefault`, `implements`, `enumerator` and the like; the `default` of an array property has no arguments.
 */
export interface Directive extends NodeBase {
  readonly kind: 'directive';
  readonly word: string;
  readonly args: readonly Expression[];
}

export interface ConstantDeclaration extends NodeBase {
  readonly kind: 'constant';
  readonly name: Name;
  readonly type: TypeNode | undefined;
  readonly value: Expression;
  readonly directives: readonly Directive[];
}

export interface TypeParameter extends NodeBase {
  readonly kind: 'typeParameter';
  readonly name: Name;
  /** `const N: Integer`, whose type is the one constraint. */
  readonly isConstant: boolean;
  /** Parameters declared together share both lists. */
  readonly keywords: readonly ('class' | 'record' | 'constructor' | 'interface' | 'unmanaged')[];
  readonly constraints: readonly TypeNode[];
}

export interface TypeDeclaration extends NodeBase {
  readonly kind: 'type';
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  readonly type: TypeNode;
  readonly directives: readonly Directive[];
}

/** Variables or fields. `absolute x`, `external`, `cvar` and `static` are among the directives. */
export interface VariablesDeclaration extends NodeBase {
  readonly kind: 'variables';
  readonly names: readonly Name[];
  readonly type: TypeNode;
  readonly value: Expression | undefined;
  readonly directives: readonly Directive[];
}

export interface LabelsDeclaration extends NodeBase {
  readonly kind: 'labels';
  readonly names: readonly Name[];
}

export interface Section extends NodeBase {
  readonly kind: 'section';
  readonly keyword: 'const' | 'resourcestring' | 'type' | 'var' | 'threadvar';
  /** `class var` or `class threadvar`. */
  readonly isClass: boolean;
  readonly items: readonly (ConstantDeclaration | TypeDeclaration | VariablesDeclaration | Attribute)[];
}

/** One of `[A, B(1)]`, listed before the declaration that it marks. */
export interface Attribute extends NodeBase {
  readonly kind: 'attribute';
  readonly type: TypeReference;
  readonly args: readonly Expression[];
}

export type Visibility = 'strict private' | 'private' | 'strict protected' | 'protected' | 'public' | 'published';

/** Holds for the members after it. */
export interface VisibilityMark extends NodeBase {
  readonly kind: 'visibility';
  readonly level: Visibility;
}

export interface Variant extends NodeBase {
  readonly kind: 'variant';
  readonly labels: readonly Expression[];
  readonly members: readonly Declaration[];
}

export interface VariantPart extends NodeBase {
  readonly kind: 'variantPart';
  readonly tag: Name | undefined;
  readonly type: TypeNode;
  readonly variants: readonly Variant[];
}

export type ParameterMode = 'value' | 'const' | 'var' | 'out' | 'constref';

/** ISO's `procedure p(x: integer)` has a nested procedure type; a conformant array is an `arrayType` of name ranges. */
export interface ParameterGroup extends NodeBase {
  readonly kind: 'parameters';
  readonly attributes: readonly Attribute[];
  readonly mode: ParameterMode;
  /** Mac Pascal's `univ`. */
  readonly isUniversal: boolean;
  /** PascalABC.NET's `params`. */
  readonly takesRest?: boolean;
  readonly names: readonly Name[];
  readonly type: TypeNode | undefined;
  readonly defaultValue: Expression | undefined;
}

export type RoutineKeyword = 'procedure' | 'function' | 'constructor' | 'destructor' | 'operator';

export interface Signature extends NodeBase {
  readonly kind: 'signature';
  readonly keyword: RoutineKeyword;
  /** Undefined when no brackets are written. */
  readonly parameters: readonly ParameterGroup[] | undefined;
  /** An operator's own name for its result. */
  readonly resultName: Name | undefined;
  readonly result: TypeNode | undefined;
  readonly directives: readonly Directive[];
  /** The parser could not read all of it, so it must not be held against calls or its other header. */
  readonly isDamaged: boolean;
}

/** One of the dotted parts of `TOuter<T>.TInner.Method<U>`. An operator's name has its symbol or word as text. */
export interface NamePart extends NodeBase {
  readonly kind: 'namePart';
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
}

/** Local declarations and statements. */
export interface Body extends NodeBase {
  readonly kind: 'body';
  readonly declarations: readonly Declaration[];
  readonly block: Block | AsmBlock;
  /** The parser skipped text or guessed at structure here, so what seems absent may not be. */
  readonly isDamaged: boolean;
}

/** The unit of reuse: a keystroke inside an outermost body replaces only `current` and `diagnostics`. */
export interface BodySlot {
  readonly current: Body;
  /** The syntax errors of an outermost body; empty for a nested one. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Its span is the header's, directives included. */
export interface RoutineDeclaration extends NodeBase {
  readonly kind: 'routine';
  readonly isClass: boolean;
  readonly qualifiers: readonly NamePart[];
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  readonly signature: Signature;
  readonly body: BodySlot | undefined;
}

export interface PropertyDeclaration extends NodeBase {
  readonly kind: 'property';
  readonly isClass: boolean;
  readonly name: Name;
  readonly parameters: readonly ParameterGroup[];
  readonly type: TypeNode | undefined;
  readonly directives: readonly Directive[];
}

/** `procedure IFace.Method = Other;` */
export interface MethodResolution extends NodeBase {
  readonly kind: 'methodResolution';
  readonly interfaceType: TypeReference;
  readonly method: Name;
  readonly implementation: Name;
}

export interface ExportItem extends NodeBase {
  readonly kind: 'export';
  readonly target: Expression;
  readonly parameters: readonly ParameterGroup[] | undefined;
  readonly directives: readonly Directive[];
}

export type Declaration =
  | Section
  | VariablesDeclaration
  | LabelsDeclaration
  | RoutineDeclaration
  | PropertyDeclaration
  | MethodResolution
  | VisibilityMark
  | VariantPart
  | ExportItem
  | Attribute;

/** `name.text` is the whole dotted name, and its span covers all of `parts`. */
export interface UnitName extends NodeBase {
  readonly kind: 'unitName';
  readonly name: Name;
  readonly parts: readonly Name[];
  /** After `in`. */
  readonly path: StringLiteral | undefined;
}

export interface UsesClause extends NodeBase {
  readonly kind: 'uses';
  readonly units: readonly UnitName[];
}

/** A file up to `implementation`. For anything but a unit it is just the heading. */
export interface ModuleHead {
  readonly moduleKind: 'program' | 'unit' | 'library' | 'package';
  readonly name: UnitName | undefined;
  /** Its main block has no `begin` or `end`. */
  readonly isBare?: boolean;
  readonly programParameters: readonly Name[];
  readonly directives: readonly Directive[];
  /** The word `interface`. */
  readonly keyword: NodeBase | undefined;
  readonly uses: UsesClause | undefined;
  readonly declarations: readonly Declaration[];
  /** Where the heading's directives have all been obeyed: its switches give the file's mode. */
  readonly settled: NodeBase;
}

/** The rest of the file. A package's `contains` list is its `uses`. */
export interface ModuleTail {
  /** The word `implementation`. */
  readonly keyword: NodeBase | undefined;
  readonly uses: UsesClause | undefined;
  readonly declarations: readonly Declaration[];
  /** The main block, or `initialization` and `finalization`. */
  readonly blocks: readonly BodySlot[];
}
