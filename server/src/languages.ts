import type { PartialLanguage } from './ide/language';
import { pascalLanguage } from './ide/pascal-language';
import { isFormName } from './ide/search/forms';
import type { SourceFile } from './text/source-file';
import type { Workspace } from './workspace/workspace';

const TEXTBOOK_EXTENSIONS = { oberon0: '.ob0', 'model-pascal': '.mlang', kiss: '.kiss' } as const;
type TextbookId = keyof typeof TEXTBOOK_EXTENSIONS;

/** The teaching language that an editor's language id or, failing that, the file's extension names. */
export function textbookIdOf(path: string, languageId?: string): TextbookId | undefined {
  const ids = Object.keys(TEXTBOOK_EXTENSIONS) as TextbookId[];
  return ids.find((id) => id === languageId) ?? ids.find((id) => path.toLowerCase().endsWith(TEXTBOOK_EXTENSIONS[id]));
}

export const isPascalName = (path: string): boolean => !textbookIdOf(path) && !isFormName(path);

async function pascalWithExtraRules(workspace: Workspace, file: SourceFile): Promise<PartialLanguage> {
  let language = pascalLanguage(workspace);
  if (workspace.projects.contextFor(file.path).options.course) {
    language = (await import('./textbook/course')).withCourseRules(language, workspace);
  }
  if (workspace.settingsFor(file.path).style === true) {
    language = (await import('./textbook/style/style')).withStyleCheck(language, workspace);
  }
  return language;
}

/** The language of a file, for both shells. Forms and the teaching languages are loaded when one is first asked for. */
export async function languageOf(
  workspace: Workspace,
  file: SourceFile,
  languageId?: string,
): Promise<PartialLanguage> {
  if (languageId === 'pascal-form' || isFormName(file.path))
    return (await import('./ide/forms/language')).formLanguage(workspace);
  const id = textbookIdOf(file.path, languageId);
  if (id === undefined) return pascalWithExtraRules(workspace, file);
  const { textbookLanguage } = await import('./textbook/languages');
  return textbookLanguage(id);
}
