import type { Span } from '../../text/span';

export interface FormName {
  readonly span: Span;
  readonly text: string;
}

export interface FormProperty {
  /** `Font.Color` has two parts. */
  readonly path: readonly FormName[];
  /** The parts of a value that is a name, such as `DataModule1.Source`. */
  readonly value: readonly FormName[];
  /** The members of a set. */
  readonly members: readonly FormName[];
  /** The items of a collection. */
  readonly items: readonly FormObject[];
}

/** A component, or an item of a collection. */
export interface FormObject {
  readonly keyword: 'object' | 'inherited' | 'inline' | 'item';
  readonly name: FormName | undefined;
  readonly className: FormName | undefined;
  readonly properties: FormProperty[];
  readonly children: FormObject[];
  span: Span;
}

export const isTextForm = (text: string): boolean => /^\s*(?:object|inherited|inline)\s/i.test(text);

/** A bare stream starts with its signature, and one in a resource with the resource's header. */
export const isBinaryForm = (text: string): boolean => text.startsWith('TPF') || text.slice(0, 256).includes('\0');
