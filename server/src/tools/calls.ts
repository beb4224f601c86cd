import { toolPhrases } from '../diagnostics/catalogue/tools';
import { printable } from '../reports/printable';
import { UsageError } from '../reports/usage-error';
import type { Module } from '../semantics/module';
import { fileOf, startOf } from '../text/span';
import { type Caller, type CallStep, callTree } from '../textbook/call-tree';
import { pathsOf } from '../workspace/file-names';
import { errorsOf, type FileTool, lines, requirePascal, type Setting } from './tool';

type Drawing = (steps: readonly CallStep[], setting: Setting) => string[];

const text: Drawing = (steps, setting) =>
  steps.map(({ callee: { name, place, callees }, depth, state }) => {
    const file = fileOf(place);
    const note =
      state === 'recursive' ? toolPhrases.recursion : state === 'repeated' && callees.size > 0 && toolPhrases.seeAbove;
    const where = `${setting.shown(file.path)}:${file.positionAt(startOf(place)).line + 1}`;
    return `${'  '.repeat(depth)}${name}  ${where}${note ? `  (${note[setting.locale]})` : ''}`;
  });

/** The lines of a graph's nodes and then of its edges. Names hold no quotes, so labels need no escapes. */
function graph(
  steps: readonly CallStep[],
  node: (id: string, label: string) => string,
  edge: (from: string, to: string, isRecursive: boolean) => string,
): string[] {
  const callers = steps.flatMap(({ callee, state }) => (state === 'opened' ? callee : []));
  const ids = new Map<Caller | undefined, string>(callers.map((caller, index) => [caller, `n${index}`]));
  const idOf = (caller: Caller): string => ids.get(caller) ?? '';
  return [
    ...callers.map((caller) => node(idOf(caller), caller.name)),
    ...steps.flatMap(({ caller, callee, state }) =>
      caller ? edge(idOf(caller), idOf(callee), state === 'recursive') : [],
    ),
  ].map((line) => `  ${line}`);
}

const mermaid: Drawing = (steps, { locale }) => [
  'flowchart TD',
  ...graph(
    steps,
    (id, label) => `${id}["${label.replace(/[<>]/g, (sign) => `#${sign.charCodeAt(0)};`)}"]`,
    (from, to, isRecursive) => `${from} ${isRecursive ? `-. ${toolPhrases.recursion[locale]} .->` : '-->'} ${to}`,
  ),
];

const dot: Drawing = (steps, { locale }) => [
  'digraph calls {',
  ...graph(
    steps,
    (id, label) => `${id} [label="${label}"];`,
    (from, to, isRecursive) =>
      `${from} -> ${to}${isRecursive ? ` [style=dashed, label="${toolPhrases.recursion[locale]}"]` : ''};`,
  ),
  '}',
];

const DRAWINGS = new Map(Object.entries({ text, mermaid, dot }));

export const calls: FileTool = function* (source, setting, [format = 'text']) {
  const draw = DRAWINGS.get(format);
  if (!draw) throw new UsageError(`the format must be one of: ${[...DRAWINGS.keys()].join(', ')}`);
  requirePascal(source, setting);
  const { workspace } = setting;
  const faults = yield* errorsOf(source);
  const main = workspace.moduleOf(source.file);
  if (!main) return { text: '', faults };

  // Routines of libraries are leaves: nobody wants the inside of `Format` in the tree.
  const { dirname, join, sep } = pathsOf(workspace.host);
  const folders = [dirname(main.file.path), ...workspace.configuration.folders].map((folder) => join(folder, sep));
  const isOwn = ({ file }: Module): boolean => folders.some((folder) => file.path.startsWith(folder));
  return { text: lines(draw(yield* callTree(main, isOwn), setting).map(printable)), faults };
};
