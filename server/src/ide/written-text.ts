import { lookup, TYPE_NAME } from '../semantics/lookup/names';
import { Context } from '../semantics/model/context';
import type { PascalSymbol } from '../semantics/model/symbols';
import { typeName } from '../semantics/model/type-names';
import { keyOf } from '../syntax/names';
import type {
  Directive,
  NodeBase,
  ParameterGroup,
  Signature,
  StructureTypeNode,
  TypeNode,
  TypeParameter,
} from '../syntax/tree';
import { tokensAfter } from '../syntax/written-tokens';
import { endOf, fileOf, type Span, startOf } from '../text/span';

// Parts of declarations as their author wrote them, on one line. `within` is the symbol that they belong to: in a
// specialisation, the names of type parameters give way to the real types.

const MOST_CHARACTERS = 400;

function realName(word: string, within: PascalSymbol | undefined): string {
  if (!within?.scope?.stage.isSilent) return word;
  const symbol = lookup(Context.of(within), keyOf(word), TYPE_NAME);
  return symbol?.kind === 'type' && symbol.parameter ? typeName(symbol.type) : word;
}

/** The type parameters that a piece of a generic's text names, each with what it stands for in the specialisation. */
export function substitutionsIn(text: string, within: PascalSymbol): [parameter: string, real: string][] {
  return [...new Set(text.match(/(?<![.\w])\w+/g))]
    .map((word): [string, string] => [word, realName(word, within)])
    .filter(([word, real]) => word !== real);
}

/** The text of a span without its comments and directives, cut short when it is long. */
export function writtenText(span: Span, within?: PascalSymbol): string {
  const file = fileOf(span);
  let text = '';
  let previousEnd = startOf(span);
  for (const { kind, start, end } of tokensAfter(file, previousEnd)) {
    if (start >= endOf(span)) break;
    if (kind === 'comment' || kind === 'directive') continue;
    const word = file.slice(start, Math.min(end, endOf(span)));
    if (text && start > previousEnd && !/[([]$/.test(text) && !/^[)\],]/.test(word)) text += ' ';
    text += kind === 'name' && !/[^.]\.$/.test(text) ? realName(word, within) : word;
    if (text.length > MOST_CHARACTERS) return `${text.slice(0, MOST_CHARACTERS)}…`;
    previousEnd = end;
  }
  return text;
}

/** A structure is shown by its heading alone. */
export function typeText(node: TypeNode, within?: PascalSymbol): string {
  switch (node.kind) {
    case 'name':
      return realName(node.text, within);
    case 'structureType':
      return headingText(node, within);
    case 'inferredType':
      return within ? typeName(within.type) : '?';
    case 'enumType':
      return `(${node.items
        .slice(0, MOST_MEMBERS)
        .map((item) => writtenText(item))
        .join(', ')}${node.items.length > MOST_MEMBERS ? ', …' : ''})`;
    case 'arrayType': {
      if (node.element?.kind !== 'structureType') return writtenText(node, within);
      const indices = node.indices.map((index) => typeText(index, within)).join(', ');
      return `array${indices && `[${indices}]`} of ${typeText(node.element, within)}`;
    }
    default:
      return writtenText(node, within);
  }
}

const MOST_MEMBERS = 24;

function headingText(node: StructureTypeNode, within: PascalSymbol | undefined): string {
  const ancestors = node.ancestors.map((ancestor) => typeText(ancestor, within)).join(', ');
  return [
    node.packing === 'none' ? '' : `${node.packing} `,
    node.flavor.replace('Helper', ' helper'),
    node.isAbstract ? ' abstract' : node.isSealed ? ' sealed' : '',
    ancestors && `(${ancestors})`,
    node.extended ? ` for ${typeText(node.extended, within)}` : '',
  ].join('');
}

export function typeParametersText(parameters: readonly TypeParameter[]): string {
  const texts = parameters.map(({ name, keywords, constraints }) => {
    const bounds = [...constraints.map((constraint) => typeText(constraint)), ...keywords].join(', ');
    return bounds ? `${name.text}: ${bounds}` : name.text;
  });
  return texts.length ? `<${texts.join(texts.some((text) => text.includes(':')) ? '; ' : ', ')}>` : '';
}

/** What stands before a first or a default value. */
export const initialMark = ({ origin }: NodeBase): string => (origin.switches.dialect.extension ? ':=' : '=');

/** `const A, B: Integer = 0`; `names` picks some of the group's. */
export function parameterText(group: ParameterGroup, within?: PascalSymbol, names = group.names): string {
  return [
    group.takesRest ? 'params ' : group.mode === 'value' ? '' : `${group.mode} `,
    names.map(({ text }) => text).join(', '),
    group.type ? `: ${typeText(group.type, within)}` : '',
    group.defaultValue ? ` ${initialMark(group)} ${writtenText(group.defaultValue)}` : '',
  ].join('');
}

export const parametersText = (groups: readonly ParameterGroup[], within?: PascalSymbol): string =>
  groups.map((group) => parameterText(group, within)).join('; ');

/** What follows a routine's name, short of its directives: `(A: Integer): string`. */
export function signatureText({ parameters, result }: Signature, within?: PascalSymbol): string {
  const list = parameters?.length ? `(${parametersText(parameters, within)})` : '';
  return result && (within || result.kind !== 'inferredType') ? `${list}: ${typeText(result, within)}` : list;
}

export function directiveText({ word, args }: Directive): string {
  return args.length ? `${word} ${args.map((argument) => writtenText(argument)).join(', ')}` : word;
}
