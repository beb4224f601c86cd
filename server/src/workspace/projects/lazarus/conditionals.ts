type Value = string | boolean;

/** Build macros and a script's variables, by lower-case name. */
export type Variables = Map<string, string>;

const TOKEN = /\/\/.*|\{[^}]*\}|\(\*[^]*?\*\)|('(?:[^']|'')*'|\w+|:=|\+=|<>|<=|>=|\S)/g;
const MAX_TOKENS = 3000;

const isTrue = (value: Value): boolean => value !== false && value !== '' && value !== '0';

/**
 * Runs the "Conditionals" of a Lazarus project: assignments, `if` and `begin ... end` over strings.
 * It has no loops and no way out of `variables`. What is not understood is passed over.
 */
export function runConditionals(script: string, variables: Variables): void {
  const tokens = Array.from(script.matchAll(TOKEN), ([, token]) => token)
    .filter(Boolean)
    .slice(0, MAX_TOKENS)
    .map((token) => (token.startsWith("'") ? token : token.toLowerCase()));
  let position = 0;

  function accept(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  function statements(live: boolean): void {
    while (position < tokens.length && !accept('end')) statement(live);
  }

  function statement(live: boolean): void {
    if (tokens[position] === 'end') return;
    const first = tokens[position++];
    if (first === 'begin') statements(live);
    else if (first === 'if') {
      const holds = isTrue(comparison());
      accept('then');
      statement(live && holds);
      if (accept('else')) statement(live && !holds);
    } else if (tokens[position] === ':=' || tokens[position] === '+=') {
      const kept = tokens[position++] === '+=' ? (variables.get(first) ?? '') : '';
      const value = comparison();
      if (live) variables.set(first, kept + (typeof value === 'string' ? value : Number(value)));
    }
  }

  function comparison(): Value {
    const left = sum();
    const operator = tokens[position];
    if (!/^(=|<>|<=?|>=?)$/.test(operator ?? '')) return left;
    position++;
    const order = String(left).localeCompare(String(sum()), 'en', { numeric: true, sensitivity: 'accent' });
    return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
  }

  function sum(): Value {
    let value = product();
    for (;;) {
      if (accept('+')) value = `${value}${product()}`;
      else if (accept('or')) value = isTrue(product()) || isTrue(value);
      else return value;
    }
  }

  function product(): Value {
    let value = factor();
    while (accept('and')) value = isTrue(factor()) && isTrue(value);
    return value;
  }

  function factor(): Value {
    const token = tokens[position++] ?? '';
    if (token === 'not') return !isTrue(factor());
    if (token === '(') return closed(comparison());
    if (token === 'true' || token === 'false') return token === 'true';
    if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
    if (!accept('(')) return /^\d/.test(token) ? token : (variables.get(token) ?? '');
    if (token.endsWith('defined')) return closed(variables.has(tokens[position++]) === (token === 'defined'));
    const argument = String(closed(comparison()));
    return token.startsWith('get') ? (variables.get(argument.toLowerCase()) ?? '') : argument;
  }

  function closed(value: Value): Value {
    accept(')');
    return value;
  }

  while (position < tokens.length) statements(true);
}
