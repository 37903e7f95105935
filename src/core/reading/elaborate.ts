// From surface syntax to terms: names become indices, and definitions are unfolded but remember their names.

import { components } from '../components.ts';
import { elaboratePattern } from '../extended/elaborate-pattern.ts';
import { isExtended, TURN_EXTENDED_ON } from '../extended/language.ts';
import { number } from '../extended/numbers.ts';
import { needsParameter } from '../extended/parse-forms.ts';
import { placeholder, tieTogether } from '../extended/recursion.ts';
import { type Arm, type Arms, arm, arms, type Match, match, rec } from '../extended/term.ts';
import { formatCount, LIMITS } from '../limits.ts';
import { type Recursion, recurse } from '../recursion.ts';
import { withOrigin } from '../syntax/children.ts';
import { numeral, numeralSize } from '../syntax/numeral.ts';
import type { Claim, DefinedName, Origin, Span } from '../syntax/origin.ts';
import { apply, catchIn, FREE, isNumeral, type Lambda, lambda, type Term, throwTo, variable } from '../syntax/term.ts';
import { rewrite } from '../syntax/traversal.ts';
import { Binders } from './binders.ts';
import { ReadError } from './errors.ts';
import { type Binding, type Expression, type Signature, WHOLE_PARAMETER } from './surface.ts';

/** One definition or term being elaborated. */
interface Scope {
  readonly owner: string;
  readonly variables: Binders;
  readonly continuations: Binders;
  readonly throwsTo: Set<string>;
  /** The program's definitions that it uses and that are not made yet, where those may be recursive. */
  readonly uses: Set<string>;
}

const newScope = (owner: string): Scope => ({
  owner,
  variables: new Binders(),
  continuations: new Binders(),
  throwsTo: new Set(),
  uses: new Set(),
});

/** `let (+) = …` binds an operator, which no λ can be printed to do. */
const binderName = (name: string): string =>
  name === '+' ? 'plus' : name === '*' ? 'times' : name === WHOLE_PARAMETER ? 'p' : name;

const LARGEST_GROUP = 200;

/** By name. In the extended language it holds the constructors too, which have no `DefinedName`. */
export type Definitions = ReadonlyMap<string, Term>;

/** A name that nothing binds or defines. */
export interface FreeName extends Span {
  readonly name: string;
}

export class Elaborator {
  readonly definitions: Map<string, Term>;
  readonly freeNames: FreeName[] = [];
  /** Each `match` and `try` of the text. */
  readonly matches: Match[] = [];
  private readonly isExtended: boolean;
  private readonly unfinished: string[] = [];
  private readonly started = new Set<string>();
  private readonly instances = new Map<string, Term>();
  private instantiatedNodes = 0;

  /** `outer` holds the definitions that `bindings` may use or hide. Only the user's own text has positions. */
  constructor(
    private readonly source: string | null,
    private readonly bindings: ReadonlyMap<string, Binding>,
    private readonly signatures: ReadonlyMap<string, Signature>,
    private readonly steppedOver: ReadonlySet<string>,
    outer: Definitions,
  ) {
    this.definitions = new Map([...outer].filter(([name]) => !bindings.has(name)));
    this.isExtended = isExtended(outer);
    if (this.isExtended) this.defineInGroups([...bindings.values()]);
    for (const binding of bindings.values()) if (!this.definitions.has(binding.name)) recurse(this.define(binding));
  }

  term(expression: Expression): Term {
    const term = recurse(this.visit(expression, newScope('')));
    if (term.size > LIMITS.writtenNodes) throw this.tooLarge(expression, 'With its definitions unfolded, this term');
    return term;
  }

  private tooLarge(span: Span, what: string): ReadError {
    return this.error(span, `${what} is larger than the limit of ${formatCount(LIMITS.writtenNodes)} nodes.`);
  }

  error(span: Span, message: string): ReadError {
    return new ReadError(this.source ?? '', span, message);
  }

  numeral(expression: Expression & { kind: 'numeral' }): Term {
    if (this.isExtended) {
      if (expression.digits.replace(/^0+/, '').length <= LIMITS.digits) return number(BigInt(expression.digits));
      throw this.error(expression, `This number is longer than the limit of ${formatCount(LIMITS.digits)} digits.`);
    }
    if (numeralSize(expression.value) <= LIMITS.writtenNodes) return numeral(expression.value);
    throw this.tooLarge(expression, 'Numerals are unary, so this one');
  }

  origin({ from, to }: Span, of: Origin | null = null): Origin {
    return {
      span: this.source === null ? null : { from, to },
      definition: of?.definition ?? null,
      claim: of?.claim ?? null,
    };
  }

  private *define(binding: Binding): Recursion<Term> {
    const { name, body } = binding;
    this.started.add(name);
    this.unfinished.push(name);
    const scope = newScope(name);
    const term = yield this.visit(body, scope);
    this.unfinished.pop();
    const named = withOrigin(term, this.originOfName(binding, term.origin, scope.throwsTo));
    this.definitions.set(name, named);
    return named;
  }

  /** `before` is the origin that the term had as the body. */
  private originOfName(
    { name, nameSpan }: Binding,
    before: Origin | null,
    throwsTo: ReadonlySet<string>,
  ): Origin & { definition: DefinedName } {
    const type = this.signatures.get(name)?.type;
    const next = before?.claim ?? null;
    const claim: Claim | null = type ? { kind: 'signature', type, owner: name, next } : next;
    const isPrelude = this.source === null;
    // Another name for something that is stepped over is stepped over too.
    const isSteppedOver = isPrelude || this.steppedOver.has(name) || before?.definition?.isSteppedOver === true;
    const definition = { name, isPrelude, isSteppedOver, throwsOut: throwsTo.size > 0, throwsTo: [...throwsTo] };
    return { ...this.origin(nameSpan), definition, claim };
  }

  private *visit(expression: Expression, scope: Scope): Recursion<Term> {
    const origin = this.origin(expression);
    switch (expression.kind) {
      case 'constant':
        return withOrigin(expression.constant, origin);
      case 'numeral':
        return withOrigin(this.numeral(expression), origin);
      case 'name': {
        const { name } = expression;
        const index = scope.variables.indexOf(name);
        if (index !== FREE) return variable(binderName(name), index, origin);
        const binding = this.bindings.get(name);
        if (binding && this.isExtended && !this.definitions.has(name)) {
          scope.uses.add(name);
          return placeholder(name, origin);
        }
        const defined = this.definitions.get(name) ?? (binding && (yield this.defineOnce(binding, expression)));
        if (defined)
          return withOrigin(this.instance(defined, scope, expression), this.origin(expression, defined.origin));
        this.freeNames.push({ name, from: expression.from, to: expression.to });
        return variable(name, FREE, origin);
      }
      case 'apply':
        return apply(yield this.visit(expression.fn, scope), yield this.visit(expression.arg, scope), origin);
      case 'lambda': {
        const { name, type, written } = expression.parameter;
        scope.variables.enter(name);
        const body = yield this.visit(expression.body, scope);
        scope.variables.leave();
        return lambda(
          binderName(name),
          body,
          type ? { ...origin, claim: { kind: 'parameter', type, owner: scope.owner, next: null } } : origin,
          written,
        );
      }
      case 'catch': {
        scope.continuations.enter(expression.name);
        const body = yield this.visit(expression.body, scope);
        scope.continuations.leave();
        return catchIn(expression.name, body, origin);
      }
      case 'throw': {
        const index = scope.continuations.indexOf(expression.name);
        if (index === FREE) scope.throwsTo.add(expression.name);
        return throwTo(expression.name, index, yield this.visit(expression.body, scope), origin);
      }
      case 'annotated': {
        const body = yield this.visit(expression.body, scope);
        const claim: Claim = {
          kind: 'annotation',
          type: expression.type,
          owner: scope.owner,
          next: body.origin?.claim ?? null,
        };
        return withOrigin(body, { ...this.origin(expression, body.origin), claim });
      }
      case 'rec': {
        scope.variables.enter(expression.name);
        const body = yield this.visit(expression.body, scope);
        scope.variables.leave();
        return rec(expression.name, body as Lambda, origin, expression.written);
      }
      case 'match':
      case 'try':
        return yield this.withArms(expression, scope);
    }
  }

  private *withArms(expression: Expression & { kind: 'match' | 'try' }, scope: Scope): Recursion<Term> {
    const subject = yield this.visit(expression.subject, scope);
    const all: Arm[] = [];
    for (const written of expression.arms) {
      const { pattern, names } = elaboratePattern(written.pattern, this);
      for (const name of names) scope.variables.enter(name);
      const body = yield this.visit(written.body, scope);
      for (const _ of names) scope.variables.leave();
      all.push(arm(pattern, names, body, this.origin({ from: written.pattern.from, to: written.body.to })));
    }
    const origin = this.origin(expression);
    const choices = all
      .slice(0, -1)
      .reduceRight<Arm | Arms>((rest, first) => arms(first, rest, origin), all[all.length - 1]);
    const made = match(expression.kind, subject, choices, origin, expression.written);
    this.matches.push(made);
    return made;
  }

  /** A first reading finds which definitions use which. Those that lead back to themselves are then made together. */
  private defineInGroups(bindings: readonly Binding[]): void {
    const places = new Map(bindings.map(({ name }, place) => [name, place]));
    const uses = bindings.map(({ name, body }) => {
      const scope = newScope(name);
      recurse(this.visit(body, scope));
      return [...scope.uses].map((used) => places.get(used) as number);
    });
    this.freeNames.length = this.matches.length = 0;
    for (const group of components(bindings.length, (place, nth) => uses[place][nth])) {
      if (group.length === 1 && !uses[group[0]].includes(group[0])) recurse(this.define(bindings[group[0]]));
      else this.defineRecursive(group.sort((a, b) => a - b).map((place) => bindings[place]));
    }
  }

  private defineRecursive(group: readonly Binding[]): void {
    const tooTangled = (): ReadError =>
      this.error(
        group[0].nameSpan,
        `\`${group[0].name}\` is one of ${formatCount(group.length)} definitions that call each other, and unfolded they pass the size limit. Merge some into one function.`,
      );
    if (group.length > LARGEST_GROUP) throw tooTangled();
    const throwsTo = new Set<string>();
    const read = group.map((binding) => {
      const scope = { ...newScope(binding.name), throwsTo };
      const body = recurse(this.visit(binding.body, scope));
      if (body.kind !== 'lambda') throw this.error(binding.nameSpan, needsParameter(binding.name));
      return { binding, name: binding.name, body, uses: scope.uses };
    });
    const members = read.map((member) => ({ ...member, origin: this.originOfName(member.binding, null, throwsTo) }));
    const terms = tieTogether(members, (nodes) => {
      this.instantiatedNodes += nodes;
      if (nodes > LIMITS.writtenNodes || this.instantiatedNodes > LIMITS.termNodes) throw tooTangled();
    });
    for (const [place, { name }] of group.entries()) this.definitions.set(name, terms[place]);
  }

  private defineOnce(binding: Binding, use: Span): Recursion<Term> {
    const { name } = binding;
    if (!this.started.has(name)) return this.define(binding);
    const cycle = this.unfinished.slice(this.unfinished.indexOf(name) + 1);
    const through = cycle.length > 0 ? `, through \`${cycle.slice(0, 5).join('`, `')}\`` : '';
    const message = `\`${name}\` is defined in terms of itself${through}. A definition is only an abbreviation: recur with \`lrec\`.`;
    throw new ReadError(this.source ?? '', use, message, binding.body.kind === 'lambda' ? TURN_EXTENDED_ON : undefined);
  }

  private spend(nodes: number, use: Span): void {
    this.instantiatedNodes += nodes;
    if (this.instantiatedNodes > LIMITS.termNodes)
      throw this.tooLarge(use, 'With its definitions unfolded, this program');
  }

  /** A definition's free continuation variables are bound where it is used. */
  private instance(defined: Term, scope: Scope, use: Span): Term {
    const definition = defined.origin?.definition;
    // A term that uses an oversized definition is refused anyway.
    if (!definition?.throwsOut || defined.size > LIMITS.writtenNodes) return defined;
    this.spend(definition.throwsTo.length, use);
    const indices = definition.throwsTo.map((name) => scope.continuations.indexOf(name));
    for (const [place, name] of definition.throwsTo.entries()) if (indices[place] === FREE) scope.throwsTo.add(name);
    if (indices.every((index) => index === FREE)) return defined;
    const key = `${definition.name} ${indices}`;
    let instance = this.instances.get(key);
    if (instance === undefined) {
      this.spend(defined.size, use);
      instance = rewrite(defined, {
        keepsOrigin: true,
        replace: (t) => (t.size === 1 || isNumeral(t) || t.origin?.definition?.throwsOut === false ? t : null),
        target: (t, catches) => {
          const index = t.index === FREE ? scope.continuations.indexOf(t.name) : FREE;
          return index === FREE ? t.index : index + catches;
        },
      });
      this.instances.set(key, instance);
    }
    return instance;
  }
}
