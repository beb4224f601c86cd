import { TestProject } from '../support';

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', "'": "'" };

/** The text after each key. An editor writes a closing bracket or quote along with the opening one. */
function* stagesOf(text: string) {
  const open: string[] = [];
  let typed = '';
  for (const [key] of text.matchAll(/^ +|\n *|./g)) {
    const closer = open.at(-1) !== "'" ? CLOSERS[key] : undefined;
    if (key === open.at(-1)) open.pop();
    else if (closer) open.push(closer);
    typed += key;
    yield typed + open.toReversed().join('');
  }
}

/** Types `text` on a new line at the mark `{name}` of `source`, and gives the errors after each key. */
export function* typeInto(source: string, name: string, text: string) {
  const [before, after] = source.split(`{${name}}`).map((part) => part.replace(/^\{\w+\}\n/gm, ''));
  const project = new TestProject('', { settings: { fpcOptions: [] } });
  const file = project.open('main.pas', before + after);
  let last = '';
  for (const typed of stagesOf(text)) {
    let same = 0;
    while (same < last.length && last[same] === typed[same]) same++;
    project.workspace.edit(file, before.length + same, before.length + last.length, typed.slice(same));
    last = typed;
    const errors = project.diagnostics().filter(({ isError }) => isError);
    const spilt = errors.filter(({ start }) => start < before.length || start > before.length + typed.length);
    yield { typed, errors, spilt };
  }
}
