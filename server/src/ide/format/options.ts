export const BEGIN_STYLES = ['nextLine', 'sameLine', 'indented'] as const;
export const KEYWORD_CASES = ['lower', 'upper', 'capitalized', 'preserve'] as const;

export type KeywordCase = (typeof KEYWORD_CASES)[number];

export interface FormatOptions {
  /** Columns for one level. */
  readonly indent: number;
  readonly useTabs: boolean;
  /** Where the `begin` after `then`, `else` and `do` goes. */
  readonly begin: (typeof BEGIN_STYLES)[number];
  readonly keywordCase: KeywordCase;
  /** Longer lines are wrapped; 0 wraps none. */
  readonly lineWidth: number;
}

export const MAX_INDENT = 16;

export const DEFAULT_FORMAT: FormatOptions = {
  indent: 2,
  useTabs: false,
  begin: 'nextLine',
  keywordCase: 'lower',
  lineWidth: 100,
};

/** Options from a user's settings. A value that is absent or makes no sense gives way to `defaults`. */
export function formatOptions(settings: unknown, defaults = DEFAULT_FORMAT): FormatOptions {
  const given: Partial<Record<keyof FormatOptions, unknown>> = Object(settings);
  const within = (value: unknown, least: number, most: number): number | undefined =>
    typeof value === 'number' && Number.isInteger(value) && least <= value && value <= most ? value : undefined;
  return {
    indent: within(given.indent, 1, MAX_INDENT) ?? defaults.indent,
    useTabs: typeof given.useTabs === 'boolean' ? given.useTabs : defaults.useTabs,
    begin: BEGIN_STYLES.find((style) => style === given.begin) ?? defaults.begin,
    keywordCase: KEYWORD_CASES.find((style) => style === given.keywordCase) ?? defaults.keywordCase,
    lineWidth: within(given.lineWidth, 0, Infinity) ?? defaults.lineWidth,
  };
}

export function inCase(keyword: string, style: KeywordCase): string {
  if (style === 'preserve') return keyword;
  if (style === 'upper') return keyword.toUpperCase();
  return (style === 'lower' ? keyword[0].toLowerCase() : keyword[0].toUpperCase()) + keyword.slice(1).toLowerCase();
}

/** The white space that reaches `column` from the start of a line. */
export function marginFor(column: number, { indent, useTabs }: FormatOptions): string {
  const tabs = useTabs ? Math.floor(column / indent) : 0;
  return '\t'.repeat(tabs) + ' '.repeat(column - tabs * indent);
}
