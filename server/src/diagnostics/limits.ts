/** Each lies well above real code. Past one, the user gets one diagnostic that names it. */
export const LIMITS = {
  fileCharacters: 32 * 1024 * 1024,
  nesting: 400,
  includeDepth: 32,
  inclusions: 20_000,
  macroDepth: 16,
  macroTokens: 1_000_000,
  genericDepth: 32,
  errorsPerFile: 1000,
} as const;
