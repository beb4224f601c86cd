import { ErrorCodes, RequestType, ResponseError, type TextDocumentIdentifier } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import { UsageError } from '../../reports/usage-error';
import { describeFaults, type Output, type Setting, succeeded } from '../../tools/tool';
import { baseName } from '../../workspace/file-names';
import type { Feature } from '../session';

interface Params {
  readonly tool: string;
  readonly textDocument?: TextDocumentIdentifier;
  readonly args?: readonly string[];
}

interface Answer {
  readonly text: string;
  readonly ok: boolean;
}

const TOOL = new RequestType<Params, Answer, void>('pascal/tool');
const TITLE = phrase('Running the tool', 'Работает инструмент');

const isIn = <Table extends object>(table: Table, name: string): name is keyof Table & string =>
  Object.hasOwn(table, name);

export const tools: Feature = (session) => {
  session.onRequest(TOOL, async ({ params: { tool, textDocument, args = [] }, run }) => {
    const { FILE_TOOLS, TEXT_TOOLS } = await import('../../tools');
    const setting: Setting = { workspace: session.workspace, locale: session.locale, shown: baseName };
    const answer = (output: Output): Answer => ({
      text: describeFaults(output.faults, setting) + output.text,
      ok: succeeded(output),
    });
    try {
      if (isIn(TEXT_TOOLS, tool)) return answer(TEXT_TOOLS[tool](args, session.workspace.host));
      if (!isIn(FILE_TOOLS, tool)) throw new ResponseError(ErrorCodes.InvalidParams, `There is no tool "${tool}"`);
      const file = textDocument && session.documents.fileAt(textDocument.uri);
      if (!file) throw new ResponseError(ErrorCodes.InvalidParams, `The tool "${tool}" needs a readable document`);
      const language = await session.languageOf(file);
      return await run(TITLE, () => FILE_TOOLS[tool]({ file, language }, setting, args), answer);
    } catch (fault) {
      if (fault instanceof UsageError) return { text: `${fault.message}\n`, ok: false };
      throw fault;
    }
  });
  return {};
};
