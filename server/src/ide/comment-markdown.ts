// Turns the text of a comment into Markdown. Only the markup made here is live: the author's own text is escaped.

/** Makes every character of the text stand for itself. */
function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]<>#|~&$]|:(?=\/\/)|(?<=\bwww)\./gi, '\\$&')
    .replace(/^([ \t]*)([-+=])/gm, '$1\\$2')
    .replace(/^([ \t]*\d+)([.)])/gm, '$1\\$2');
}

const printable = (text: string): string => text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

const fenceFor = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least));

export function inlineCode(text: string): string {
  const line = printable(text).replace(/\s+/g, ' ').trim();
  const fence = fenceFor(line, 1);
  return line && (fence.length > 1 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`);
}

/** A message as Markdown: its names in backticks are code, and nothing else in it is markup. */
export const withCodeSpans = (message: string): string =>
  message.replace(/`([^`]*)`|[^`]+|`/g, (text, code?: string) => (code ? inlineCode(code) : escapeMarkdown(text)));

function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  const lines = printable(text)
    .replace(/^\s*\n|\s+$/g, '')
    .split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return `\n\n${fence}pascal\n${lines.map((line) => line.slice(indent)).join('\n')}\n${fence}\n\n`;
}

const prose = (text: string): string => escapeMarkdown(text.replace(/[ \t]*\n[ \t]*/g, '\n'));

const section = (tag: string, subject: string, text: string): string =>
  `\n\n*@${tag}*${subject && ` ${inlineCode(subject)}`}${text.trim() && ` — ${text.trim()}`}\n\n`;

const emphasized = (mark: string, text: string): string => text.trim() && `${mark}${text.trim()}${mark}`;

const PASDOC_SECTIONS = /^(?:returns?|seealso|author|created|lastmod|deprecated|note|warning|since)$/;
const PASDOC_SUBJECTS = /^(?:param|raises|member|value)$/;
const PASDOC_GROUPS = /^(?:abstract|section|unorderedlist|orderedlist|definitionlist|html|latex)$/;
const DEEPEST_TAG = 8;

function pasDocTag(tag: string, argument: string, depth: number): string | undefined {
  const inner = (text = argument): string => fromPasDoc(text, depth + 1);
  if (PASDOC_SUBJECTS.test(tag)) {
    const [, subject, text] = /^\s*(\S*)([^]*)$/.exec(argument)!;
    return section(tag, subject, inner(text));
  }
  if (PASDOC_SECTIONS.test(tag)) return section(tag, '', inner());
  if (PASDOC_GROUPS.test(tag)) return `${inner()}\n\n`;
  if (tag === 'code' || tag === 'noautolink') return inlineCode(argument);
  if (tag === 'link') return inlineCode(argument.trim().split(/\s/)[0]);
  if (tag === 'true' || tag === 'false' || tag === 'nil') return inlineCode(tag) + argument;
  if (tag === 'longcode') return codeBlock(argument.replace(/^\s*([#%!])([^]*)\1\s*$/, '$2'));
  if (tag === 'preformatted') return codeBlock(argument);
  if (tag === 'bold' || tag === 'italic') return emphasized(tag === 'bold' ? '**' : '*', inner());
  if (tag === 'item' || tag === 'itemlabel') return `\n- ${inner().trim()}`;
  return tag === 'br' ? '  \n' : undefined;
}

/** The argument of a tag, in balanced brackets or, for a tag that starts a section, up to the next one. */
function argumentAt(text: string, tag: string, start: number): { argument: string; end: number } {
  if (text[start] === '(') {
    let end = start + 1;
    for (let open = 1; end < text.length; end++) {
      open += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0;
      if (open === 0) break;
    }
    return { argument: text.slice(start + 1, end), end: end + 1 };
  }
  if (!PASDOC_SECTIONS.test(tag) && !PASDOC_SUBJECTS.test(tag)) return { argument: '', end: start };
  const length = text.slice(start).search(/\n\s*[@\n]|$/);
  return { argument: text.slice(start, start + length), end: start + length };
}

function fromPasDoc(text: string, depth = 0): string {
  if (depth > DEEPEST_TAG) return prose(text);
  const tags = /@@|(?<!\w)@([a-z]+)/gi;
  let [markdown, done] = ['', 0];
  for (let match = tags.exec(text); match; match = tags.exec(text)) {
    const tag = match[1]?.toLowerCase();
    const { argument, end } = tag ? argumentAt(text, tag, tags.lastIndex) : { argument: '', end: tags.lastIndex };
    const made = tag ? pasDocTag(tag, /^(?:true|false|nil)$/.test(tag) ? '' : argument, depth) : '@';
    if (made === undefined) continue;
    markdown += prose(text.slice(done, match.index)) + made;
    done = tags.lastIndex = end;
  }
  return markdown + prose(text.slice(done));
}

const XML_TAGS = 'summary|remarks|para|param|typeparam|returns|value|exception|example|seealso|see|paramref|c|code|b|i';
const XML_ELEMENT = new RegExp(`<(${XML_TAGS}|list|item|description|term)(\\s[^<>]*?)?(?:/>|>([^]*?)</\\1\\s*>)`, 'gi');
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const decoded = (text: string): string => text.replace(/&(lt|gt|amp|quot|apos);/g, (_, name: string) => ENTITIES[name]);

function xmlElement(tag: string, attributes: string, content: string): string {
  const subject = decoded(/\b(?:name|cref|langword)\s*=\s*(["'])(.*?)\1/i.exec(attributes)?.[2] ?? '');
  if (tag === 'c') return inlineCode(decoded(content));
  if (tag === 'code') return codeBlock(decoded(content));
  const inner = fromXml(content).trim();
  if (tag === 'see' || tag === 'paramref') return inner || inlineCode(subject);
  if (tag === 'b' || tag === 'i') return emphasized(tag === 'b' ? '**' : '*', inner);
  if (tag === 'item') return `\n- ${inner}`;
  if (tag === 'term' || tag === 'description') return `${inner} `;
  return /^(?:summary|remarks|para|list)$/.test(tag) ? `\n\n${inner}\n\n` : section(tag, subject, inner);
}

function fromXml(text: string): string {
  let [markdown, done] = ['', 0];
  for (const { 0: whole, 1: tag, 2: attributes = '', 3: content = '', index } of text.matchAll(XML_ELEMENT)) {
    markdown += prose(decoded(text.slice(done, index))) + xmlElement(tag.toLowerCase(), attributes, content);
    done = index + whole.length;
  }
  return markdown + prose(decoded(text.slice(done)));
}

/** The text of a comment, without its brackets, as Markdown. PasDoc's tags and XML documentation become markup. */
export function commentMarkdown(text: string): string {
  const isXml = /<(?:summary|remarks|param|returns)[\s>]/i.test(text);
  return (isXml ? fromXml(text) : fromPasDoc(text)).replace(/[ \t]*\n(?:[ \t]*\n)+/g, '\n\n').trim();
}
