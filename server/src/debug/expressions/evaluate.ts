import type { Brackets, Call, Chain, Expression, Index, Link, Name } from '../../syntax/tree';
import { textOf } from '../../text/span';
import { asAbsent, DebugError, reading } from '../messages';
import { itemsOf } from '../values/lists';
import { builtInType, CHAR, type DebugType, INT64, isOrdinal, pointerTo, WIDE_CHAR } from '../values/types';
import { type Value, wordOf } from '../values/value';
import { asClass, cast, isOfClass } from './casts';
import { type Context, integer, isValue, type Meaning, real, text, truth, wrongOperands } from './context';
import { dereference, elementAt, slice } from './indexing';
import { applyIntrinsic, isIntrinsic } from './intrinsics';
import { invoke } from './invoke';
import { defaultPropertyOf, findMember, findName } from './names';
import { binary, loaded, ordinalIn, unary } from './operators';

/** The most members that a range in brackets may have. */
const LARGEST_SET = 65_536n;

const unsupported = (expression: Expression): DebugError => new DebugError(reading.unsupported, textOf(expression));

/** Evaluates Pascal expressions in one frame. */
export class Evaluator {
  constructor(
    private readonly context: Context,
    /** What the `with` statements around the frame's line name, outermost first. */
    private readonly subjects: readonly Expression[] = subjectsAround(context),
  ) {}

  async value(expression: Expression): Promise<Value> {
    return this.valueOf(await this.meaning(expression), expression);
  }

  async isTrue(condition: Expression): Promise<boolean> {
    const value = await this.value(condition);
    if (value.type.kind !== 'boolean') throw new DebugError(reading.notCondition, value.type.name);
    return (await wordOf(this.context.target.machine, value)) !== 0n;
  }

  private async valueOf(meaning: Meaning, expression: Expression): Promise<Value> {
    if (isValue(meaning)) return meaning;
    if ('overloads' in meaning) return invoke(this.context, meaning, []);
    throw unsupported(expression);
  }

  private async meaning(expression: Expression): Promise<Meaning> {
    const { machine } = this.context.target;
    switch (expression.kind) {
      case 'name':
        return (await this.find(expression)) ?? Promise.reject(new DebugError(reading.unknownName, expression.text));
      case 'member':
        return this.member(expression.target, expression.name);
      case 'integer':
        return integer(expression.value);
      case 'real':
        return real(expression.value);
      case 'string':
        return stringLiteral(expression.value);
      case 'nil':
        return { type: pointerTo(undefined, machine.pointerSize), datum: 0n };
      case 'parenthesized':
        return this.value(expression.inner);
      case 'unary': {
        const operand = await this.value(expression.operand);
        if (expression.operator === '^') throw wrongOperands('^', operand);
        if (expression.operator !== '@') return unary(expression.operator, await loaded(machine, operand));
        if (operand.address === undefined) throw wrongOperands('@', operand);
        return { type: pointerTo(operand.type, machine.pointerSize), datum: BigInt(operand.address) };
      }
      case 'chain':
        return this.chain(expression);
      case 'dereference':
        return this.context.target.classes.asActual(await dereference(machine, await this.value(expression.target)));
      case 'index':
        return this.index(expression);
      case 'call':
        return this.call(expression);
      case 'brackets':
        return this.set(expression);
      case 'typeOperand': {
        const type = builtInType(textOf(expression), machine.pointerSize);
        return type ? { typeNamed: type } : Promise.reject(unsupported(expression));
      }
      default:
        throw unsupported(expression);
    }
  }

  private async find({ text: name }: Name): Promise<Meaning | undefined> {
    const { context, subjects } = this;
    for (let index = subjects.length - 1; index >= 0; index--) {
      // A subject may be a call, such as `TList.Create`, which must not be made again.
      const outside = new Evaluator({ ...context, mayCall: false }, subjects.slice(0, index));
      const subject = await outside.value(subjects[index]).catch(asAbsent);
      const member = subject && (await findMember(context, subject, name).catch(asAbsent));
      if (member) return member;
    }
    return findName(context, name);
  }

  private async member(target: Expression, name: Name): Promise<Meaning> {
    let owner = await this.meaning(target);
    if ('overloads' in owner) owner = await this.valueOf(owner, target);
    const member = await findMember(this.context, owner, name.text);
    if (!member) throw new DebugError(reading.noMember, textOf(target), name.text);
    return member;
  }

  private async type(expression: Expression): Promise<DebugType> {
    const meaning = await this.meaning(expression);
    if (!('typeNamed' in meaning)) throw unsupported(expression);
    return meaning.typeNamed;
  }

  private async ordinal(expression: Expression): Promise<Value & { datum: bigint }> {
    const value = await loaded(this.context.target.machine, await this.value(expression));
    const datum = ordinalIn(value);
    if (datum === undefined) throw wrongOperands('[]', value);
    return { ...value, datum };
  }

  private async chain({ first, links }: Chain): Promise<Value> {
    let value = await this.value(first);
    for (const link of links) value = await this.link(value, link);
    return value;
  }

  private async link(left: Value, { operator, operand }: Link): Promise<Value> {
    const { target } = this.context;
    if (operator === 'as') return asClass(target, left, await this.type(operand));
    if (operator === 'is' || operator === 'is not') {
      return truth((await isOfClass(target, left, await this.type(operand))) === (operator === 'is'));
    }
    if (left.type.kind === 'boolean' && (operator === 'and' || operator === 'or')) {
      const isTrue = (await wordOf(target.machine, left)) !== 0n;
      if (isTrue === (operator === 'or')) return truth(isTrue);
    }
    return binary(target.machine, operator, left, await this.value(operand));
  }

  private async values(expressions: readonly Expression[]): Promise<Value[]> {
    const values: Value[] = [];
    for (const each of expressions) values.push(await this.value(each));
    return values;
  }

  /** An object or record stands for its items, or for its default property. */
  private async indexable(meaning: Meaning): Promise<Meaning> {
    const { context } = this;
    if (!isValue(meaning)) return meaning;
    const { type } = meaning;
    if (type.kind === 'record') return (await defaultPropertyOf(context, { ...meaning, type })) ?? meaning;
    if (type.kind !== 'class' && type.kind !== 'interface') return meaning;
    const instance = await context.target.classes.instanceIn(meaning);
    return (await defaultPropertyOf(context, instance)) ?? (await itemsOf(context.target, instance)) ?? meaning;
  }

  private async index({ target, indices }: Index): Promise<Value> {
    const { machine } = this.context.target;
    const meaning = await this.indexable(await this.meaning(target));
    if ('overloads' in meaning) return invoke(this.context, meaning, await this.values(indices));
    let value = await this.valueOf(meaning, target);
    for (const index of indices) {
      value =
        index.kind === 'range'
          ? await slice(machine, value, (await this.ordinal(index.low)).datum, (await this.ordinal(index.high)).datum)
          : await elementAt(machine, value, (await this.ordinal(index)).datum);
    }
    return value;
  }

  private async call(call: Call): Promise<Value> {
    const { callee, args } = call;
    const { target } = this.context;
    if (callee.kind === 'name' && isIntrinsic(callee.text)) {
      const own = await this.find(callee);
      if (!own || !('overloads' in own) || own.self) return this.intrinsic(callee.text, args);
    }
    const meaning = await this.meaning(callee);
    if ('overloads' in meaning) return invoke(this.context, meaning, await this.values(args));
    if ('typeNamed' in meaning && args.length === 1) return cast(target, meaning.typeNamed, await this.value(args[0]));
    // Inside a function its name is its result, unless it is called.
    const routines = callee.kind === 'name' && (await findName({ ...this.context, frame: undefined }, callee.text));
    if (routines && 'overloads' in routines) return invoke(this.context, routines, await this.values(args));
    throw unsupported(call);
  }

  private async intrinsic(name: string, args: readonly Expression[]): Promise<Value> {
    const values: Value[] = [];
    for (const argument of args) {
      const meaning = await this.meaning(argument);
      values.push('typeNamed' in meaning ? { type: meaning.typeNamed } : await this.valueOf(meaning, argument));
    }
    return applyIntrinsic(this.context.target.machine, name, values);
  }

  private async set({ elements }: Brackets): Promise<Value> {
    const members = new Set<bigint>();
    let element = INT64;
    for (const item of elements) {
      const low = await this.ordinal(item.kind === 'range' ? item.low : item);
      const high = item.kind === 'range' ? await this.ordinal(item.high) : low;
      if (high.datum - low.datum > LARGEST_SET) throw unsupported(item);
      for (let member = low.datum; member <= high.datum; member++) members.add(member);
      if (isOrdinal(low.type)) element = low.type;
    }
    return { type: { kind: 'set', name: `set of ${element.name}`, size: 32, element, firstBit: 0n }, datum: members };
  }
}

function stringLiteral(content: string): Value {
  if (content.length !== 1) return text(content);
  const code = content.charCodeAt(0);
  return { type: code < 256 ? CHAR : WIDE_CHAR, datum: BigInt(code) };
}

function subjectsAround({ target, frame }: Context): Expression[] {
  if (!frame?.routine || !frame.row) return [];
  return target.sources.declarationsOf(frame.routine.entry.unit).subjectsAt(frame.row);
}
