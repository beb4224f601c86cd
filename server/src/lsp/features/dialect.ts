import { RequestType, type TextDocumentIdentifier } from 'vscode-languageserver';
import { buildInstructions } from '../../ide/build-instructions';
import { explainReading, projectsOf, readingOf } from '../../ide/explain-reading';
import type { SourceFile } from '../../text/source-file';
import type { Feature } from '../session';

/** How a Pascal file is read: briefly for a status item, at length for a person, and for the tool that builds it. */
export const dialect: Feature = (session) => {
  const { workspace } = session;
  const answer = <Result>(method: string, compute: (file: SourceFile) => Result): void => {
    const type = new RequestType<{ textDocument: TextDocumentIdentifier }, Result | null, void>(method);
    session.onDocumentRequest(type, ({ language, file }) => (language.id === 'pascal' ? compute(file) : undefined));
  };
  answer('pascal/reading', (file) => readingOf(workspace, file, session.locale));
  answer('pascal/projects', (file) => projectsOf(workspace, file));
  answer('pascal/explain', (file) => `${file.path}\n\n${explainReading(workspace, file, session.locale)}`);
  answer('pascal/dialect', (file) => buildInstructions(workspace, file));
  return {};
};
