import type {
  Body,
  ConstantDeclaration,
  Declaration,
  Directive,
  NamePart,
  ParameterGroup,
  Signature,
  TypeDeclaration,
  TypeParameter,
  UnitName,
  UsesClause,
  Variant,
} from './declarations';
import type { Expression, FieldValue, Link } from './expressions';
import type { CaseArm, Handler, IfArm, Statement } from './statements';
import type { EnumItem, TypeNode } from './types';

export type * from './declarations';
export type * from './expressions';
export type * from './node';
export type * from './pascalabc';
export type * from './statements';
export type * from './types';

export type Node =
  | Expression
  | TypeNode
  | Statement
  | Declaration
  | Link
  | FieldValue
  | EnumItem
  | IfArm
  | CaseArm
  | Handler
  | Directive
  | ConstantDeclaration
  | TypeDeclaration
  | TypeParameter
  | Variant
  | ParameterGroup
  | Signature
  | NamePart
  | Body
  | UnitName
  | UsesClause;
