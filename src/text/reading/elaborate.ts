// From surface syntax to terms: names become indices, and definitions are unfolded but remember their names.

import { formatCount, LIMITS, type Recursion, recurse } from '../../core/support/index.ts';
import {
  apply,
  BLANK,
  type Claim,
  cannotThrowOut,
  catchIn,
  type DefinedName,
  type Definitions,
  FREE,
  isExtended,
  type Lambda,
  lambda,
  type Match,
  number,
  numeral,
  numeralSize,
  type Origin,
  rec,
  rewrite,
  type Span,
  type Term,
  throwTo,
  variable,
  withOrigin,
} from '../../core/syntax/index.ts';
import { ReadError } from './errors.ts';
import { defineInGroups, type Elaborating, elaborateArms } from './extended/elaborate.ts';
import { TURN_EXTENDED_ON } from './extended/language.ts';
import { placeholder } from './extended/recursion.ts';
import { newScope, type Scope } from './scope.ts';
import { type Binding, type Expression, type Signature, WHOLE_PARAMETER } from './surface.ts';

/** `let (+) = …` binds an operator, which no λ can be printed to do. */
const binderName = (name: string): string =>
  name === '+' ? 'plus' : name === '*' ? 'times' : name === WHOLE_PARAMETER ? 'p' : name;

const MAX_BLANKS = 100;

/** A name that nothing binds or defines. */
export interface FreeName extends Span {
  readonly name: string;
}

export class Elaborator implements Elaborating {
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
    if (this.isExtended) defineInGroups(this, [...bindings.values()]);
    for (const binding of bindings.values()) if (!this.definitions.has(binding.name)) recurse(this.define(binding));
  }

  /** `blanks` is given the definitions with a `?` that it relies on. */
  term(expression: Expression, blanks: Set<string>): Term {
    const term = recurse(this.visit(expression, { ...newScope(''), blanks }));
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

  *define(binding: Binding): Recursion<Term> {
    const { name, body } = binding;
    this.started.add(name);
    this.unfinished.push(name);
    const scope = newScope(name);
    const term = yield this.visit(body, scope);
    this.unfinished.pop();
    const named = withOrigin(term, this.originOfName(binding, term.origin, scope));
    this.definitions.set(name, named);
    return named;
  }

  /** `before` is the origin that the term had as the body. */
  originOfName(
    { name, nameSpan }: Binding,
    before: Origin | null,
    { throwsTo, blanks }: Pick<Scope, 'throwsTo' | 'blanks'>,
  ): Origin & { definition: DefinedName } {
    const type = this.signatures.get(name)?.type;
    const next = before?.claim ?? null;
    const claim: Claim | null = type ? { kind: 'signature', type, owner: name, next } : next;
    const isPrelude = this.source === null;
    // Another name for something that is stepped over is stepped over too.
    const isSteppedOver = isPrelude || this.steppedOver.has(name) || before?.definition?.isSteppedOver === true;
    const definition = {
      name,
      isPrelude,
      isSteppedOver,
      throwsOut: throwsTo.size > 0,
      throwsTo: [...throwsTo],
      blanks: [...blanks],
    };
    return { ...this.origin(nameSpan), definition, claim };
  }

  /** The term for a word, which needs no recursion. Null for anything else, and for a name that is still to be defined. */
  private word(expression: Expression, scope: Scope): Term | null {
    if (expression.kind === 'constant') return withOrigin(expression.constant, this.origin(expression));
    if (expression.kind === 'numeral') return withOrigin(this.numeral(expression), this.origin(expression));
    if (expression.kind !== 'name') return null;
    const { name } = expression;
    const index = scope.variables.indexOf(name);
    if (index !== FREE) return variable(binderName(name), index, this.origin(expression));
    if (name === BLANK) {
      if (scope.owner) scope.blanks.add(scope.owner);
      return variable(name, FREE, this.origin(expression));
    }
    const defined = this.definitions.get(name);
    if (defined) return this.use(defined, expression, scope);
    if (!this.bindings.has(name)) {
      this.freeNames.push({ name, from: expression.from, to: expression.to });
      return variable(name, FREE, this.origin(expression));
    }
    if (!this.isExtended) return null;
    scope.uses.add(name);
    return placeholder(name, this.origin(expression));
  }

  private use(defined: Term, span: Span, scope: Scope): Term {
    for (const blank of defined.origin?.definition?.blanks ?? [])
      if (scope.blanks.size < MAX_BLANKS) scope.blanks.add(blank);
    return withOrigin(this.instance(defined, scope, span), this.origin(span, defined.origin));
  }

  /** Applications are most of a program, so a whole tree of them takes one call. */
  private *applications(root: Expression, scope: Scope): Recursion<Term> {
    const open: (Expression & { kind: 'apply' })[] = [];
    /** For each open application, its function once that is done. */
    const functions: (Term | null)[] = [];
    for (let next = root; ; next = open[open.length - 1].arg) {
      for (; next.kind === 'apply'; next = next.fn) {
        open.push(next);
        functions.push(null);
      }
      let term = this.word(next, scope) ?? (yield this.visit(next, scope));
      for (let fn = functions.pop(); fn; fn = functions.pop()) term = apply(fn, term, this.origin(open.pop() as Span));
      if (open.length === 0) return term;
      functions.push(term);
    }
  }

  *visit(expression: Expression, scope: Scope): Recursion<Term> {
    const origin = this.origin(expression);
    switch (expression.kind) {
      case 'constant':
      case 'numeral':
        return this.word(expression, scope) as Term;
      case 'name':
        return (
          this.word(expression, scope) ??
          this.use(yield this.defineOnce(this.bindings.get(expression.name) as Binding, expression), expression, scope)
        );
      case 'apply':
        return yield this.applications(expression, scope);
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
        return yield elaborateArms(this, expression, scope);
    }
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
        keepsOrigin: () => true,
        replace: (t) => (cannotThrowOut(t) ? t : null),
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
