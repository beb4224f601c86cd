import { symbolOf } from '../../semantics/annotations';
import { inferredType } from '../../semantics/declarations/inference';
import type { VariableSymbol } from '../../semantics/model/symbols';
import { typeName } from '../../semantics/model/type-names';
import { isLoose } from '../../semantics/model/type-queries';
import { Trait, Value } from '../../semantics/model/value';
import type { Module } from '../../semantics/module';
import { namedBy, parametersOf } from '../../semantics/warnings/argument-access';
import type { Call, Expression, Name } from '../../syntax/tree';
import { endOf, fileOf, type Span, startOf } from '../../text/span';
import type { Work } from '../language';
import { visitCheckedNodes } from './checked-nodes';

export interface InlayHint {
  readonly kind: 'parameter' | 'type';
  readonly offset: number;
  readonly label: string;
}

interface InlayOptions {
  readonly parameterNames: 'off' | 'literals' | 'all';
  readonly types: boolean;
}

const LONGEST_TYPE = 40;

/** The options in the setting `inlayHints`, with the default for each that is absent or wrong. */
export function inlayOptions(setting: unknown): InlayOptions {
  const { parameterNames, types } = Object(setting) as Record<string, unknown>;
  return {
    parameterNames: parameterNames === 'off' || parameterNames === 'all' ? parameterNames : 'literals',
    types: types !== false,
  };
}

/** `True`, `False` and `nil` say nothing of their purpose. */
const isFlag = (node: Expression): boolean =>
  node.kind === 'nil' || (node.kind === 'name' && /^(true|false)$/i.test(node.text));

function isLiteral(node: Expression): boolean {
  if (node.kind === 'unary') return isLiteral(node.operand);
  if (node.kind === 'brackets') return node.elements.length === 0;
  return node.kind === 'integer' || node.kind === 'real' || node.kind === 'string' || isFlag(node);
}

/** Without the `A` of `AOwner` or the `F` of `FOwner`. */
const bare = (name: string): string => name.replace(/^[AaF](?=[A-Z])/, '').toLowerCase();

function tellsSomething(parameter: VariableSymbol, argument: Expression, count: number): boolean {
  if (argument.kind === 'missing' || argument.kind === 'namedArgument' || parameter.text.length < 2) return false;
  const given = namedBy(argument)?.text;
  return (count > 1 || isFlag(argument)) && !(given && bare(given).endsWith(bare(parameter.text)));
}

/** The names of parameters and the types that are not written, for a stretch of text. */
export function* inlayHints(module: Module, text: Span, options: InlayOptions): Work<InlayHint[]> {
  const hints = new Map<number, InlayHint>();
  const add = (kind: InlayHint['kind'], beside: Span, offset: number, label: string): void => {
    if (fileOf(beside) === fileOf(text) && startOf(text) <= offset && offset <= endOf(text))
      hints.set(offset, { kind, offset, label });
  };
  const nameArguments = (call: Call): void => {
    const parameters = parametersOf(call) ?? [];
    call.args.slice(0, parameters.length).forEach((argument, index) => {
      const isWanted = options.parameterNames === 'all' || isLiteral(argument);
      if (isWanted && tellsSomething(parameters[index], argument, parameters.length))
        add('parameter', argument, startOf(argument), `${parameters[index].text}:`);
    });
  };
  const showType = (name: Name): void => {
    const symbol = symbolOf(name);
    if (!symbol || isLoose(symbol.type)) return;
    // A constant is shown with the type that a variable would take from it.
    const { type } = symbol;
    const shown = typeName(
      symbol.kind === 'constant' ? inferredType(new Value(name, type, Trait.None, symbol.value)) : type,
    );
    add('type', name, endOf(name), `: ${shown.length > LONGEST_TYPE ? `${shown.slice(0, LONGEST_TYPE)}…` : shown}`);
  };

  if (options.parameterNames === 'off' && !options.types) return [];
  yield* visitCheckedNodes(module, text, (node) => {
    if (node.kind === 'call' && options.parameterNames !== 'off') nameArguments(node);
    if (!options.types) return;
    if (node.kind === 'inlineVariable' && !node.type) node.names.forEach(showType);
    else if (node.kind === 'constant' && !node.type && !isLiteral(node.value)) showType(node.name);
  });
  return [...hints.values()].sort((a, b) => a.offset - b.offset);
}
