import type { Structure } from '../semantics/model/structure';
import type {
  ConstantSymbol,
  PascalSymbol,
  PropertySymbol,
  RoutineSymbol,
  TypeSymbol,
  VariableSymbol,
} from '../semantics/model/symbols';
import { constantText, describeType, typeName } from '../semantics/model/type-names';
import type { Type } from '../semantics/model/types';
import type { Module } from '../semantics/module';
import { holdsAddedMembers } from '../semantics/pascalabc/members';
import { words } from '../syntax/parser/directive-words';
import type { TypeNode } from '../syntax/tree';
import { baseName } from '../workspace/file-names';
import { builtInDocs } from './intrinsic-docs';
import {
  directiveText,
  initialMark,
  parametersText,
  parameterText,
  signatureText,
  typeParametersText,
  typeText,
  writtenText,
} from './written-text';

const MOST_FIELDS = 16;
const MOST_VALUE_CHARACTERS = 400;
/** Directives that bind the run-time library to the compiler, and say nothing to a caller. */
const FOR_THE_COMPILER = words('internproc internconst compilerproc rtlproc alias');

/** A symbol's declaration as Pascal text. Types are as they were written; a specialisation shows its real ones. */
export function describeSymbol(symbol: PascalSymbol): string {
  switch (symbol.kind) {
    case 'constant':
      return describeConstant(symbol);
    case 'variable':
      return describeVariable(symbol);
    case 'type':
      return describeTypeSymbol(symbol);
    case 'routine':
      return describeRoutine(symbol);
    case 'property':
      return describeProperty(symbol);
    case 'label':
      return `label ${symbol.text}`;
    case 'unit':
      return symbol.unit ? `${symbol.unit.syntax.head().moduleKind} ${moduleName(symbol.unit)}` : `unit ${symbol.text}`;
    case 'intrinsic':
      return builtInDocs(symbol.text)?.signatures.join('\n') ?? symbol.text;
  }
}

/** As its heading spells it; a program with no heading has its file's name. */
export function moduleName(module: Module): string {
  return module.syntax.head().name?.name.text || baseName(module.file.path).replace(/\.\w*$/, '');
}

function ownerName(owner: Structure | undefined): string {
  // `sequence of T` has no name that could stand before a dot.
  if (!owner?.name || /^\w+ /.test(owner.name) || holdsAddedMembers(owner.declaration?.module)) return '';
  return `${ownerName(owner.declaration?.owner)}${owner.name}.`;
}

/** `TOuter.TInner.Name` for a member, and the bare name for anything else. */
export const qualifiedName = (symbol: PascalSymbol): string => ownerName(symbol.owner) + symbol.text;

/** The type written for a variable or a property, or for the result of a function. */
export function declaredTypeNode(symbol: PascalSymbol): TypeNode | undefined {
  if (symbol.kind === 'variable') return symbol.typeNode;
  if (symbol.kind === 'routine') return symbol.declaration.signature.result;
  return symbol.kind === 'property' ? symbol.declaration.type : undefined;
}

/** The type of a variable, a constant or a property, or the result of a function, as it was written. */
export function declaredTypeText(symbol: PascalSymbol): string {
  const node = declaredTypeNode(symbol);
  if (!node && symbol.kind === 'property' && symbol.shape.redeclares) return declaredTypeText(symbol.shape.redeclares);
  return (node && typeText(node, symbol)) || typeName(symbol.type);
}

function describeConstant(symbol: ConstantSymbol): string {
  const { type, declaration, enumeration } = symbol;
  if (enumeration) return `const ${symbol.text}: ${typeName(type)} = ${String(symbol.value ?? '?')}`;
  const heading = `${symbol.isResourceString ? 'resourcestring' : 'const'} ${qualifiedName(symbol)}`;
  const written = declaration && writtenText(declaration.value, symbol);
  const computed = symbol.value === undefined ? undefined : constantText(symbol.value, type);
  if (!written || !computed) return `${heading} = ${written || computed || '?'}`;
  const isPlain = written === computed || declaration.value.kind === 'real' || declaration.value.kind === 'string';
  return isPlain || computed.length > MOST_VALUE_CHARACTERS
    ? `${heading} = ${written}`
    : `${heading} = ${written} // ${computed}`;
}

function describeVariable(symbol: VariableSymbol): string {
  const { declaration, role, name } = symbol;
  if (declaration?.kind === 'parameters' && name) {
    // A lambda's parameter may take its type from the call.
    const isInferred = !declaration.type && declaration.mode === 'value';
    return parameterText(declaration, symbol, [name]) + (isInferred ? `: ${typeName(symbol.type)}` : '');
  }
  const isConstant = role === 'typedConstant' || (declaration?.kind === 'inlineVariable' && declaration.isConstant);
  const keyword = isConstant ? 'const ' : role === 'field' ? (symbol.isClassMember ? 'class var ' : '') : 'var ';
  const value = declaration?.kind !== 'parameters' && declaration?.value;
  const isShown = value && (isConstant || declaration.kind === 'variables');
  const initial = isShown ? ` ${isConstant ? '=' : initialMark(value)} ${writtenText(value, symbol)}` : '';
  return `${keyword}${qualifiedName(symbol)}: ${declaredTypeText(symbol)}${initial}`;
}

function describeTypeSymbol(symbol: TypeSymbol): string {
  const { declaration, parameter, type } = symbol;
  if (parameter) return `type ${typeParametersText([parameter]).slice(1, -1)}`;
  if (!declaration) return describeBareType(type);
  const name = qualifiedName(symbol) + typeParametersText(declaration.typeParameters);
  const heading = `type ${name} = ${typeText(declaration.type, symbol)}`;
  if (declaration.type.kind !== 'structureType' || type.kind !== 'structure' || type.flavor !== 'record')
    return heading;
  const fields = type.fields().filter(({ visibility }) => visibility === 'public');
  const lines = fields.slice(0, MOST_FIELDS).map((field) => `  ${field.text}: ${declaredTypeText(field)};`);
  return [heading, ...lines, ...(fields.length > MOST_FIELDS ? ['  …'] : []), 'end'].join('\n');
}

/** A type that has no declaration to show, as those of the language itself. */
export function describeBareType(type: Type): string {
  const structure = describeType(type);
  const isTelling = structure && structure !== type.name && type.kind !== 'char' && !structure.includes('untyped');
  return isTelling && type.name ? `type ${type.name} = ${structure}` : `type ${type.name || structure}`;
}

function describeRoutine(symbol: RoutineSymbol): string {
  const { isClass, typeParameters, signature } = symbol.declaration;
  const name = qualifiedName(symbol) + typeParametersText(typeParameters);
  const header = `${isClass ? 'class ' : ''}${signature.keyword} ${name}${signatureText(signature, symbol)}`;
  const directives = signature.directives.filter(({ word }) => !FOR_THE_COMPILER.has(word));
  return [header, ...directives.map(directiveText)].join('; ');
}

function describeProperty(symbol: PropertySymbol): string {
  let full = symbol;
  while (!full.declaration.type && full.shape.redeclares) full = full.shape.redeclares;
  const { parameters, isClass } = full.declaration;
  const own = symbol.declaration.directives;
  const inherited = full.declaration.directives.filter(({ word }) => !own.some((other) => other.word === word));
  const directives = [...inherited, ...own].map((directive) =>
    directive.word === 'default' && !directive.args.length ? '; default' : ` ${directiveText(directive)}`,
  );
  const list = parameters.length ? `[${parametersText(parameters, full)}]` : '';
  const name = qualifiedName(symbol);
  return `${isClass ? 'class ' : ''}property ${name}${list}: ${declaredTypeText(full)}${directives.join('')}`;
}
