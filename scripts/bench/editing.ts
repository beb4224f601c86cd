import assert from 'node:assert/strict';
import { medianOf, percentile, timeOf } from './measure';
import { ServerProcess } from './server-process';

const STATEMENT = 'if Self = Missing then Exit;';
const DECLARATION = 'var Added: Missing; ';
const ROUTINE = 'procedure Added(Item: Missing); begin end;';
const MEMBER = '    procedure Added(Item: Missing);';
const STARTS_ROUTINE = /^(procedure|function|constructor|destructor|class) /;

export interface EditingFigures {
  readonly cold: number;
  readonly key: number;
  readonly hover: number;
  readonly completion: number;
  readonly declaration: number;
  readonly member: number;
  readonly implementation: number;
  readonly megabytes: number;
}

/** The first line of the bodies of five methods spread over the unit. */
function typingSpots(lines: readonly string[]): number[] {
  let isInMethod = false;
  const spots = lines.flatMap((line, index) => {
    if (STARTS_ROUTINE.test(line)) isInMethod = /^\w+ \w+\./.test(line);
    return isInMethod && line === 'begin' ? [index + 1] : [];
  });
  return [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => percentile(spots, share));
}

/** Types at a line's start, timing `ask` after each key, and takes the text out again. */
async function type(server: ServerProcess, line: number, text: string, ask: () => Promise<unknown>): Promise<number[]> {
  const times = [];
  for (let character = 0; character < text.length; character++) {
    times.push(
      await timeOf(() => {
        server.edit({ line, character }, 0, text[character]);
        return ask();
      }),
    );
  }
  assert.ok(
    (await server.errors()).some(({ range }) => range.start.line === line),
    `no error on line ${line + 1}`,
  );
  server.edit({ line, character: 0 }, text.length, '');
  assert.deepEqual(await server.errors(), []);
  return times;
}

/** The median for a text that is typed on a new line above the given one. */
async function typeLine(server: ServerProcess, line: number, text: string): Promise<number> {
  server.edit({ line, character: 0 }, 0, '\n');
  return percentile(await type(server, line, text, () => server.errors()), 0.5);
}

export async function measureEditing(path: string, text: string): Promise<EditingFigures> {
  const lines = text.split(/\r?\n/);
  let server = undefined as ServerProcess | undefined;
  try {
    const cold = await medianOf(3, () => {
      server?.stop();
      return timeOf(async () => {
        server = new ServerProcess(path);
        assert.deepEqual(await (await server.open(text, [])).errors(), []);
      });
    });
    const warm = server;
    assert.ok(warm);
    const inBodies = async (ask: (line: number) => Promise<unknown>): Promise<number> => {
      const times = [];
      for (const line of typingSpots(lines)) times.push(...(await type(warm, line, STATEMENT, () => ask(line))));
      return percentile(times, 0.95);
    };
    const key = await inBodies(() => warm.errors());
    const hover = await inBodies((line) => warm.ask('hover', { position: { line, character: 5 } }));
    const completion = warm.capabilities.completionProvider
      ? await inBodies((line) => warm.ask('completion', { position: { line, character: 4 } }))
      : NaN;
    const end = lines.indexOf('implementation');
    const declaration = await typeLine(warm, end, DECLARATION);
    const member = await typeLine(warm, lines.lastIndexOf('  public', end) + 1, MEMBER);
    const middle = typingSpots(lines)[2];
    const header = lines.findLastIndex((line, index) => index < middle && STARTS_ROUTINE.test(line));
    // Both have left an empty line behind.
    const implementation = await typeLine(warm, header + 2, ROUTINE);
    return { cold, key, hover, completion, declaration, member, implementation, megabytes: warm.megabytes('peak') };
  } finally {
    server?.stop();
  }
}

/** Resident megabytes after each quarter of the edits. */
export async function measureEndurance(path: string, text: string, edits: number): Promise<number[]> {
  const server = new ServerProcess(path);
  try {
    await (await server.open(text, [])).errors();
    const spots = typingSpots(text.split(/\r?\n/));
    const sizes = [server.megabytes('now')];
    for (let edit = 0; edit < edits; edit++) {
      const start = { line: spots[(edit >> 1) % spots.length], character: 0 };
      // Each name is new, as in real typing, so that a table of names that only grows would show.
      const statement = `Name${edit >> 1};`;
      if (edit % 2 === 0) server.edit(start, 0, statement);
      else server.edit(start, statement.length, '');
      await server.errors();
      if ((edit + 1) % (edits / 4) === 0) sizes.push(server.megabytes('now'));
    }
    return sizes;
  } finally {
    server.stop();
  }
}
