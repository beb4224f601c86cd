import { hostOf, isOrdinal } from './type-queries';
import type { Constant, OrdinalType, RoutineSignature, Type } from './types';

const MOST_MEMBERS_SHOWN = 6;

/** A type as a person would write it: its name, or else its structure. */
export function typeName(type: Type, depth = 0): string {
  return type.name || (depth > 4 ? '…' : describeType(type, depth));
}

/** A type's structure, even when it has a name. */
export function describeType(type: Type, depth = 0): string {
  const inner = (part: Type): string => typeName(part, depth + 1);
  if (isOrdinal(type)) return describeOrdinal(type);
  switch (type.kind) {
    case 'string':
      return type.capacity ? `string[${type.capacity}]` : type.name;
    case 'pointer':
      return `^${inner(type.target())}`;
    case 'array':
      if (type.form === 'variadic') return 'array of const';
      return `array${type.form === 'static' ? `[${inner(type.index)}]` : ''} of ${inner(type.element)}`;
    case 'set':
      return `set of ${inner(type.element)}`;
    case 'file':
      return type.form === 'typed' ? `file of ${inner(type.element)}` : type.name;
    case 'classReference':
      return `class of ${inner(type.target())}`;
    case 'procedure': {
      const text = describeSignature('', type.signature(), depth + 1);
      return {
        plain: text,
        method: `${text} of object`,
        nested: `${text} is nested`,
        reference: `reference to ${text}`,
      }[type.form];
    }
    case 'structure':
      return type.flavor.replace('Helper', ' helper');
    default:
      return type.name;
  }
}

function describeOrdinal(type: OrdinalType): string {
  if (type.kind !== 'enum' || type.host) return `${constantText(type.low, type)}..${constantText(type.high, type)}`;
  const shown = type.members.slice(0, MOST_MEMBERS_SHOWN).map((member) => member.text);
  return `(${shown.join(', ')}${type.members.length > shown.length ? ', …' : ''})`;
}

/** `function Name(var Integer; string): Char`, with parameter types and no parameter names. */
export function describeSignature(name: string, { parameters, result }: RoutineSignature, depth = 0): string {
  const list = parameters.map(({ mode, type }) => `${mode === 'value' ? '' : `${mode} `}${typeName(type, depth)}`);
  const tail = `${name && ` ${name}`}${list.length ? `(${list.join('; ')})` : ''}`;
  return result.kind === 'void' ? `procedure${tail}` : `function${tail}: ${typeName(result, depth)}`;
}

/** A constant as Pascal source. */
export function constantText(constant: Constant, type: Type): string {
  if (typeof constant === 'string') return quote(constant);
  if (typeof constant === 'number') return String(constant);
  if (typeof constant !== 'bigint') {
    const element = type.kind === 'set' ? type.element : type;
    return `[${runsOf(constant)
      .map((run) => run.map((end) => constantText(end, element)).join('..'))
      .join(', ')}]`;
  }
  if (type.kind === 'nil') return 'nil';
  if (type.kind === 'boolean') return constant ? 'True' : 'False';
  if (type.kind === 'char') return quote(String.fromCharCode(Number(constant)));
  if (type.kind === 'enum')
    return hostOf(type).members.find((member) => member.value === constant)?.text ?? String(constant);
  return String(constant);
}

function runsOf(set: ReadonlySet<bigint>): bigint[][] {
  const runs: bigint[][] = [];
  for (const member of [...set].sort((a, b) => Number(a - b))) {
    const run = runs.at(-1);
    if (run?.at(-1) === member - 1n) run[1] = member;
    else runs.push([member]);
  }
  return runs;
}

function quote(text: string): string {
  const pieces = text.match(/\p{Cc}|\P{Cc}+/gu) ?? [''];
  return pieces
    .map((piece) => (/\p{Cc}/u.test(piece) ? `#${piece.charCodeAt(0)}` : `'${piece.replaceAll("'", "''")}'`))
    .join('');
}
