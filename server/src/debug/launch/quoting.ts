/** One word for a POSIX shell, whatever the text holds. */
export const shellWord = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** One argument on a Windows command line, as Free Pascal's library splits it: a quote inside quotes is doubled. */
export const windowsWord = (text: string): string => `"${text.replaceAll('"', '""')}"`;
