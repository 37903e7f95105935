// From surface syntax to terms: names become indices, and definitions are unfolded but remember their names.

import { formatCount, LIMITS } from '../limits.ts';
import { type Recursion, recurse } from '../recursion.ts';
import { withOrigin } from '../syntax/children.ts';
import { numeral, numeralSize } from '../syntax/numeral.ts';
import type { Claim, Origin, Span } from '../syntax/origin.ts';
import { apply, catchIn, FREE, isNumeral, lambda, type Term, throwTo, variable } from '../syntax/term.ts';
import { rewrite } from '../syntax/traversal.ts';
import { Binders } from './binders.ts';
import { ReadError } from './errors.ts';
import type { Binding, Expression, Signature } from './surface.ts';

/** One definition or term being elaborated. */
interface Scope {
  readonly owner: string;
  readonly variables: Binders;
  readonly continuations: Binders;
  readonly throwsTo: Set<string>;
}

const newScope = (owner: string): Scope => ({
  owner,
  variables: new Binders(),
  continuations: new Binders(),
  throwsTo: new Set(),
});

/** `let (+) = …` binds an operator, which no λ can be printed to do. */
const binderName = (name: string): string => (name === '+' ? 'plus' : name === '*' ? 'times' : name);

export type Definitions = ReadonlyMap<string, Term>;

/** A name that nothing binds or defines. */
export interface FreeName extends Span {
  readonly name: string;
}

export class Elaborator {
  readonly definitions: Map<string, Term>;
  readonly freeNames: FreeName[] = [];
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
    for (const binding of bindings.values()) if (!this.definitions.has(binding.name)) recurse(this.define(binding));
  }

  term(expression: Expression): Term {
    const term = recurse(this.visit(expression, newScope('')));
    if (term.size > LIMITS.writtenNodes) throw this.tooLarge(expression, 'With its definitions unfolded, this term');
    return term;
  }

  private tooLarge(span: Span, what: string): ReadError {
    return new ReadError(
      this.source ?? '',
      span,
      `${what} is larger than the limit of ${formatCount(LIMITS.writtenNodes)} nodes.`,
    );
  }

  private origin({ from, to }: Span, of: Origin | null = null): Origin {
    return {
      span: this.source === null ? null : { from, to },
      definition: of?.definition ?? null,
      claim: of?.claim ?? null,
    };
  }

  private *define({ name, nameSpan, body }: Binding): Recursion<Term> {
    this.started.add(name);
    this.unfinished.push(name);
    const scope = newScope(name);
    const term = yield this.visit(body, scope);
    this.unfinished.pop();
    const type = this.signatures.get(name)?.type;
    const next = term.origin?.claim ?? null;
    const claim: Claim | null = type ? { kind: 'signature', type, owner: name, next } : next;
    const isPrelude = this.source === null;
    // Another name for something that is stepped over is stepped over too.
    const isSteppedOver = isPrelude || this.steppedOver.has(name) || term.origin?.definition?.isSteppedOver === true;
    const definition = {
      name,
      isPrelude,
      isSteppedOver,
      throwsOut: scope.throwsTo.size > 0,
      throwsTo: [...scope.throwsTo],
    };
    const named = withOrigin(term, { ...this.origin(nameSpan), definition, claim });
    this.definitions.set(name, named);
    return named;
  }

  private *visit(expression: Expression, scope: Scope): Recursion<Term> {
    const origin = this.origin(expression);
    switch (expression.kind) {
      case 'constant':
        return withOrigin(expression.constant, origin);
      case 'numeral':
        if (numeralSize(expression.value) > LIMITS.writtenNodes)
          throw this.tooLarge(expression, 'Numerals are unary, so this one');
        return withOrigin(numeral(expression.value), origin);
      case 'name': {
        const { name } = expression;
        const index = scope.variables.indexOf(name);
        if (index !== FREE) return variable(binderName(name), index, origin);
        const binding = this.bindings.get(name);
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
    }
  }

  private defineOnce(binding: Binding, use: Span): Recursion<Term> {
    const { name } = binding;
    if (!this.started.has(name)) return this.define(binding);
    const cycle = this.unfinished.slice(this.unfinished.indexOf(name) + 1);
    const through = cycle.length > 0 ? `, through \`${cycle.slice(0, 5).join('`, `')}\`` : '';
    const message = `\`${name}\` is defined in terms of itself${through}. A definition is only an abbreviation: recur with \`lrec\`.`;
    throw new ReadError(this.source ?? '', use, message);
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
