import { CONVENTIONS } from '../../semantics/declarations/signatures';
import type { Structure } from '../../semantics/model/structure';
import type { PascalSymbol, RoutineSymbol } from '../../semantics/model/symbols';
import type { Name, ParameterGroup, RoutineDeclaration, Signature, TypeParameter } from '../../syntax/tree';
import { fileOf, spanIn, startOf, textOf } from '../../text/span';
import { writtenText } from '../written-text';
import { Layout } from './layout';

/** A routine's header as source text. */
export interface Header {
  /** `procedure`, or `class function`. */
  readonly keywords: string;
  /** For the body of a method, with its class. */
  readonly name: string;
  /** From the name to the last `;`. */
  readonly rest: string;
}

export const headerText = ({ keywords, rest }: Header): string => `${keywords} ${rest}`;

/** With its `&`, if it has one. */
export const spelling = (name: Name): string => (textOf(name).startsWith('&') ? `&${name.text}` : name.text);

type DefaultOf = (group: ParameterGroup) => ParameterGroup['defaultValue'];
const OWN_DEFAULTS: DefaultOf = (group) => group.defaultValue;
export const NO_DEFAULTS: DefaultOf = () => undefined;

export function groupTexts(groups: readonly ParameterGroup[], defaultOf: DefaultOf, within?: PascalSymbol): string[] {
  return groups.map((group) => {
    const { attributes, mode, names, type } = group;
    const marks = attributes.map((attribute) => `[${writtenText(attribute)}] `).join('');
    const value = defaultOf(group);
    const tail = `${type ? `: ${writtenText(type, within)}` : ''}${value ? ` = ${textOf(value)}` : ''}`;
    return `${mode === 'value' ? '' : `${mode} `}${marks}${names.map(spelling).join(', ')}${tail}`;
  });
}

/** The parameters and the result. */
export function signatureSource(signature: Signature, defaultOf: DefaultOf, within?: PascalSymbol): string {
  const { parameters, resultName, result } = signature;
  const list = parameters?.length ? `(${groupTexts(parameters, defaultOf, within).join('; ')})` : '';
  return `${list}${resultName ? ` ${resultName.text}` : ''}${result ? `: ${writtenText(result, within)}` : ''}`;
}

/** The words before the name, as they are written. */
export function keywordsOf(declaration: RoutineDeclaration): string {
  const first = declaration.qualifiers[0] ?? declaration.name;
  const { isClass, signature, origin } = declaration;
  const isPlain = !origin.fromMacro && fileOf(first) === origin.file;
  const written = isPlain && writtenText(spanIn(origin.file, startOf(declaration), startOf(first)));
  return written || `${isClass ? 'class ' : ''}${signature.keyword}`;
}

const bracketed = (parameters: readonly TypeParameter[]): string =>
  parameters.length ? `<${parameters.map(({ name }) => name.text).join(', ')}>` : '';

/** `TOuter<T>.TInner.`; a generic that is declared with `generic` is named without its parameters. */
export function qualifierOf(owner: Structure | undefined): string {
  const declaration = owner?.declaration?.declaration;
  if (!owner || !declaration) return '';
  const { name, typeParameters } = declaration;
  const isFreePascal = typeParameters.length > 0 && Layout.at(name).previous(startOf(name))?.text === 'generic';
  return `${qualifierOf(owner.declaration?.owner)}${spelling(name)}${isFreePascal ? '' : bracketed(typeParameters)}.`;
}

/** The directives of a header that another one for the same routine must repeat. */
function repeated({ signature }: RoutineDeclaration, others: readonly string[] = []): string {
  const kept = signature.directives.filter(({ word }) => CONVENTIONS.has(word) || others.includes(word));
  return kept.map((directive) => ` ${writtenText(directive).replace(/;$/, '')};`).join('');
}

/** The header that a declared routine's body has. */
export function bodyHeader(routine: RoutineSymbol): Header {
  const { declaration, owner } = routine;
  const name = qualifierOf(owner) + spelling(declaration.name) + bracketed(declaration.typeParameters);
  const rest = `${name}${signatureSource(declaration.signature, NO_DEFAULTS)};${repeated(declaration)}`;
  return { keywords: keywordsOf(declaration), name, rest };
}

/** The header that declares a routine in a class: one that it inherits, or whose body it has. */
export function declarationHeader(routine: RoutineSymbol, directive?: string, defaultOf = OWN_DEFAULTS): Header {
  const { declaration } = routine;
  const name = spelling(declaration.name) + bracketed(declaration.typeParameters);
  const signature = signatureSource(declaration.signature, defaultOf, routine);
  const directives = repeated(declaration, defaultOf === OWN_DEFAULTS ? ['overload', 'static'] : []);
  const rest = `${name}${signature};${directives}${directive ? ` ${directive};` : ''}`;
  return { keywords: keywordsOf(declaration), name, rest };
}
