import type * as FastXml from 'fast-xml-parser';
import { projectPhrases } from '../../diagnostics/catalogue/projects';
import { filled, type Problems } from './problems';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

/** The parser's ordered form: one key names the element, `:@` holds attributes, `#text` is text. */
type OrderedNode = Record<string, unknown>;

/** Most of a project file says nothing about compiling, and parsing it would be most of the time of a start. */
const UNREAD =
  /<ProjectExtensions>[^]*<\/ProjectExtensions>|<JumpHistory[^>/]*>[^]*<\/JumpHistory>|<(?:UnitName|ComponentName|HasResources|HasRegisterProc|ResourceBaseClass|EditorIndex|TopLine|CursorPos|UsageCount|Loaded) [^<>]*\/>/g;

/** The root element, or undefined after reporting why the file is of no use. */
export function readXml(path: string, rootName: string, problems: Problems): XmlElement | undefined {
  const file = problems.read(path);
  if (!file) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- kept off the start-up path
  const { XMLParser, XMLValidator } = require('fast-xml-parser') as typeof FastXml;
  const text = file.text.replace(UNREAD, '');
  const verdict = XMLValidator.validate(text) === true || XMLValidator.validate(file.text);
  if (verdict !== true) {
    const { line, msg } = verdict.err;
    return problems.report(file, filled(projectPhrases.malformed, line, msg), file.lineStart(line - 1));
  }
  try {
    const parser = new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '',
      parseTagValue: false,
      htmlEntities: true,
    });
    const root = elementsOf(parser.parse(text)).find(({ name }) => name === rootName);
    return root ?? problems.report(file, filled(projectPhrases.missingElement, rootName));
  } catch (cause) {
    return problems.report(file, cause instanceof Error ? cause.message : String(cause));
  }
}

function elementsOf(nodes: readonly OrderedNode[]): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ':@');
    if (!name || name === '#text') return [];
    const content = node[name] as OrderedNode[];
    const attributes = (node[':@'] ?? {}) as XmlElement['attributes'];
    return { name, attributes, children: elementsOf(content), text: content.map((at) => at['#text'] ?? '').join('') };
  });
}

/** Follows a path such as `SearchPaths/IncludeFiles`. */
export const elementAt = (from: XmlElement | undefined, path: string): XmlElement | undefined =>
  path.split('/').reduce((element, step) => element?.children.find(({ name }) => name === step), from);

/** The `Value` attribute there, which is how Lazarus stores nearly everything. */
export const valueAt = (from: XmlElement | undefined, path: string): string | undefined =>
  elementAt(from, path)?.attributes.Value;
