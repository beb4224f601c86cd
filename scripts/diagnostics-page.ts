import type { Message } from '../server/src/diagnostics/diagnostic';
import { LIMITS } from '../server/src/diagnostics/limits';
import { MESSAGES_BY_TOPIC } from '../server/src/ide/catalogue';

const LIMIT_NAMES: Record<keyof typeof LIMITS, string> = {
  fileCharacters: 'Characters in a file',
  nesting: 'Nesting of blocks, expressions and types',
  includeDepth: 'Depth of includes',
  macroDepth: 'Depth of macros',
  macroTokens: 'Tokens that macros expand to',
  genericDepth: 'Depth of specialisations',
  errorsPerFile: 'Errors shown for a file',
};

const INTRODUCTION = `# Diagnostics

<!-- Made from server/src/diagnostics/catalogue by \`npm run docs\`. Do not edit. -->

Each diagnostic has a code, which does not change between releases. A code may have several messages; \`…\` stands for
a name, a type or a number. Every message also exists in Russian: set \`pascal.locale\`, or pass \`--locale ru\`.`;

const table = (heads: readonly string[], rows: readonly (readonly string[])[]): string =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const cellOf = ({ en }: Message): string =>
  en
    .replace(/\{\d\}/g, '…')
    .replaceAll('|', '\\|')
    .replaceAll('\n', ' ');

function section(title: string, messages: readonly Message[]): string {
  const sorted = messages.toSorted((a, b) => a.code.localeCompare(b.code, 'en'));
  const rows = sorted.map((message, index) => [
    sorted[index - 1]?.code === message.code ? '' : `\`${message.code}\``,
    message.severity,
    cellOf(message),
  ]);
  return `## ${title}\n\n${table(['Code', 'Level', 'Message'], rows)}`;
}

/** The text of docs/diagnostics.md. */
export function diagnosticsPage(): string {
  const limits = (Object.keys(LIMITS) as (keyof typeof LIMITS)[]).map((key) => [
    LIMIT_NAMES[key],
    LIMITS[key].toLocaleString('en'),
  ]);
  return `${[
    INTRODUCTION,
    ...Object.entries(MESSAGES_BY_TOPIC).map(([title, messages]) => section(title, messages)),
    '## Limits\n\nPast a limit there is one diagnostic that names it, and the server goes on.',
    table(['Limit', 'Value'], limits),
  ].join('\n\n')}\n`;
}
