import { formFixes, forms } from '../../diagnostics/catalogue/forms';
import type { Argument, Diagnostic, Fix, Message } from '../../diagnostics/diagnostic';
import type { Structure } from '../../semantics/model/structure';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { ProcedureType, Type } from '../../semantics/model/types';
import type { Module } from '../../semantics/module';
import { nearestNames } from '../../text/nearest-names';
import { textOf } from '../../text/span';
import { declaredTypeText, moduleName } from '../describe-symbol';
import {
  asStructure,
  type BoundForm,
  type BoundObject,
  enclosing,
  isPublished,
  publishedMembers,
  valuesOf,
} from './binding';
import { createHandler, declareField, parametersOf } from './fixes';
import type { FormName, FormProperty } from './tree';

/** Events that every library has under these names. A property such as `OnColor` is none. */
const COMMON_EVENT =
  /^On\w*(Click|Change|Create|Destroy|Show|Close|Execute|Timer|Key(Down|Up|Press)|Mouse(Down|Up|Move)|Enter|Exit|Paint|Resize)$/i;
/** Shorter names are too like each other for a slip to be told from a property that the class stores by itself. */
const SHORTEST_SLIP = 5;

/** A shipped interface lists only a part of a class of the library, but those have no handlers or components. */
const isInSight = (type: Structure | undefined): type is Structure =>
  type !== undefined && !type.isIncomplete && (type.gap?.kind ?? 'partial') === 'partial';

const isWhollyKnown = (type: Structure | undefined): type is Structure => isInSight(type) && !type.gap;

/** For a component whose class is out of sight. */
function looksLikeEvent(property: string, value: string): boolean {
  if (/^(true|false)$/i.test(value)) return false;
  return COMMON_EVENT.test(property) || (/^On[A-Z]/.test(property) && value.endsWith(property.slice(2)));
}

/** A unit that declares no form only carries this one, for other code to load into a class of its own. */
function declaresForm(module: Module): boolean {
  const ancestors = module.head().scope.symbols.flatMap((symbol) => {
    const node = symbol.kind === 'type' ? symbol.declaration?.type : undefined;
    return node?.kind === 'structureType' ? node.ancestors : [];
  });
  return module.missingIncludes().length === 0 && ancestors.some((name) => /(Form|Frame|Module)$/i.test(textOf(name)));
}

class FormChecker {
  readonly diagnostics: Diagnostic[] = [];
  private readonly properties = new Map<Structure, PascalSymbol[]>();
  /** What the unit declares only for other systems or options. */
  private readonly inactiveWords: ReadonlySet<string>;

  constructor(private readonly form: BoundForm) {
    const inactive = form.module.syntax.inactiveSpans().map(textOf);
    this.inactiveWords = new Set(
      inactive
        .join(' ')
        .toLowerCase()
        .match(/[\p{L}\d_]+/gu),
    );
  }

  check(): void {
    const { objects, type, module, symbols } = this.form;
    const { className } = objects[0].object;
    if (className && !symbols.get(className) && declaresForm(module) && this.isAbsent(className)) {
      this.report(forms.noClass, className, [moduleName(module)]);
    }
    if (!isInSight(type)) return;
    for (const each of objects) {
      this.checkComponent(each, type);
      for (const property of each.object.properties) this.checkProperty(property, each, type);
    }
  }

  private checkComponent(component: BoundObject, formType: Structure): void {
    const { object, parent } = component;
    const { name, className, keyword } = object;
    if (!parent || !name || !className) return;
    const field = this.form.symbols.get(name);
    if (field && isPublished(field)) return this.checkClass(component, name, field);
    // Inside a frame, or a component that we cannot see, an object may be a part that has no field anywhere.
    const around = enclosing(component).slice(0, -1);
    const isOwn = around.every((each) => each.object.keyword === 'object' && isInSight(each.type));
    if (!isOwn || keyword === 'inherited' || !this.isAbsent(name)) return;
    const fix = field ? undefined : declareField(this.form, formType, name.text, className.text);
    const message = this.isLoadable(className, formType) ? forms.noField : forms.noComponent;
    this.report(message, name, [formType.name, className.text], fix);
  }

  /** Loading finds a class among those of the published fields, or those that were registered. */
  private isLoadable({ text }: FormName, formType: Structure): boolean {
    const isIt = (field: PascalSymbol): boolean =>
      declaredTypeText(field).replace(/.*\./, '').toLowerCase() === text.toLowerCase();
    return publishedMembers(formType, 'variable').some(isIt) || /\bRegisterClass/i.test(this.form.module.file.text);
  }

  private checkClass({ object, type }: BoundObject, name: FormName, field: PascalSymbol): void {
    const declared = asStructure(field.type);
    if (!object.className || !isInSight(type) || !declared) return;
    if (type.lineage().some((level) => level.name.toLowerCase() === declared.name.toLowerCase())) return;
    this.diagnostics.push({
      message: forms.wrongClass,
      span: object.className.span,
      args: [name.text, type.name, declared.name],
    });
  }

  private checkProperty({ path, value, members }: FormProperty, holder: BoundObject, formType: Structure): void {
    const { form } = this;
    const type = form.typeOf(path);
    const last = path[path.length - 1];
    const owner = path.length > 1 ? asStructure(form.typeOf(path.slice(0, -1))) : holder.type;
    const isEvent = type?.kind === 'procedure';
    const isUnseen = !type || type.kind === 'unknown';
    if (value.length === 1 && (isEvent || (isUnseen && looksLikeEvent(last.text, value[0].text)))) {
      this.checkHandler(value[0], last.text, isEvent ? type : undefined, formType);
    }
    // An item may be of any class that descends from the one that its collection names.
    if (!type && holder.object.keyword !== 'item' && isWhollyKnown(owner)) {
      this.checkSlip(last, owner, this.propertiesOf(owner));
    }
    const element = type?.kind === 'set' ? type.element : type;
    if (element?.kind !== 'enum') return;
    for (const name of [...value, ...members])
      if (!form.symbols.get(name)) this.checkSlip(name, element, valuesOf(element));
  }

  private checkHandler(name: FormName, event: string, type: ProcedureType | undefined, formType: Structure): void {
    const method = this.form.symbols.get(name);
    if (/^nil$/i.test(name.text) || !this.isAbsent(name)) return;
    if (method?.kind !== 'routine') {
      const fix = method ? undefined : createHandler(this.form, formType, name.text, event, type);
      return this.report(forms.noHandler, name, [formType.name], fix);
    }
    const isFound = formType
      .lineage()
      .some(({ members }) => [members.get(method.key)].some((each) => each && isPublished(each)));
    if (!isFound) return this.report(forms.hiddenHandler, name, [method.owner?.name ?? formType.name]);
    // A class that is shipped in part may lack its own declaration of an event, and show its ancestor's.
    const isSure = type?.declaration?.module?.options.partial !== true;
    if (type && isSure && !method.next && method.signature.parameters.length > type.signature().parameters.length) {
      this.report(forms.wrongHandler, name, [event, parametersOf(type) || '()']);
    }
  }

  /** A class may store more than it publishes, and another version of it more still, so only a near miss is told. */
  private checkSlip(name: FormName, owner: Type, known: readonly PascalSymbol[]): void {
    const [meant] = nearestNames(
      name.text,
      known.map(({ text }) => text),
      SHORTEST_SLIP,
    );
    if (!meant) return;
    const fix = { title: formFixes.change, args: [meant], edits: [{ span: name.span, text: meant }] };
    this.report(forms.slip, name, [owner.name, meant], fix);
  }

  private propertiesOf(type: Structure): PascalSymbol[] {
    const known = this.properties.get(type) ?? publishedMembers(type, 'property');
    this.properties.set(type, known);
    return known;
  }

  private isAbsent({ text }: FormName): boolean {
    return !this.inactiveWords.has(text.toLowerCase());
  }

  private report(message: Message, { span, text }: FormName, args: readonly Argument[], fix?: Fix): void {
    this.diagnostics.push({ message, span, args: [text, ...args], fix });
  }
}

/** Whether the unit links a form of another kind in this one's place, as after a move from Delphi to Lazarus. */
function isSuperseded({ module }: BoundForm, path: string): boolean {
  const linked = module.syntax
    .directives()
    .flatMap(({ word, argument }) =>
      word === 'r' ? (/\.(lfm|dfm|fmx)\b/i.exec(argument)?.[0].toLowerCase() ?? []) : [],
    );
  if (module.syntax.inclusions().some(({ file }) => /\.lrs$/i.test(file.path))) linked.push('.lfm');
  return linked.length > 0 && !linked.some((extension) => path.toLowerCase().endsWith(extension));
}

/** Checks a form against its class. A unit whose declarations cannot be read may have anything in them. */
export function checkForm(form: BoundForm, path: string): Diagnostic[] {
  const isDamaged = form.module.syntax.diagnostics().some(({ doubts }) => doubts !== undefined);
  if (isDamaged || isSuperseded(form, path)) return [];
  const checker = new FormChecker(form);
  checker.check();
  return checker.diagnostics;
}
