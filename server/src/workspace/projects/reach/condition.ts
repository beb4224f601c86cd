/** Undefined where only the declarations could tell. */
type Value = boolean | number | undefined;

export interface Symbols {
  has(name: string): boolean;
  get(name: string): string | undefined;
}

const MOST_TOKENS = 400;

const COMPARISONS: ReadonlyMap<string, (a: number, b: number) => boolean> = new Map([
  ['=', (a: number, b: number) => a === b],
  ['<>', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

/** Joins two truths by `or` when `decisive` is true, and by `and` when it is false. */
function join(decisive: boolean, a: Value, b: Value): Value {
  if (a === decisive || b === decisive) return decisive;
  return a === !decisive && b === !decisive ? !decisive : undefined;
}

/** The truth of an `{$IF}` as far as the symbols alone decide it. */
export function truthOf(condition: string, symbols: Symbols): boolean | undefined {
  const tokens = condition.toUpperCase().match(/[\w.]+|<>|[<>]=|\S/g) ?? [];
  let position = 0;
  const accept = (token: string): boolean => tokens[position] === token && ++position > 0;

  function comparison(): Value {
    const left = chain('OR', () => chain('AND', factor));
    const compare = COMPARISONS.get(tokens[position]);
    if (!compare) return left;
    position++;
    const right = factor();
    return typeof left === 'number' && typeof right === 'number' ? compare(left, right) : undefined;
  }

  function chain(operator: 'OR' | 'AND', operand: () => Value): Value {
    let value = operand();
    while (accept(operator)) value = join(operator === 'OR', value, operand());
    return value;
  }

  function factor(): Value {
    const token = tokens[position++] ?? '';
    if (token === 'NOT') {
      const value = factor();
      return typeof value === 'boolean' ? !value : undefined;
    }
    if (token === '(') return closed(comparison());
    if (accept('(')) {
      const name = tokens[position++];
      return closed(token === 'DEFINED' ? symbols.has(name) : undefined);
    }
    if (token === 'TRUE' || token === 'FALSE') return token === 'TRUE';
    const number = Number(symbols.get(token) ?? token);
    return Number.isNaN(number) ? undefined : number;
  }

  const closed = (value: Value): Value => (accept(')') ? value : undefined);
  const value = tokens.length > MOST_TOKENS ? undefined : comparison();
  return position === tokens.length && value !== undefined ? Boolean(value) : undefined;
}
