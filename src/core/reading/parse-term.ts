// Reading terms. Tightest first: application, `*`, `+`, `::`. λ, catch and let reach as far right as they can.

import type { Recursion } from '../recursion.ts';
import type { Span } from '../syntax/origin.ts';
import { type Constant, cons, lrec, nil, unit } from '../syntax/term.ts';
import type { Token, TokenKind } from './lexer.ts';
import { continuationHead, definedNameLength, lambdaHead, parameters, startsBinding } from './parse-binders.ts';
import { parseType } from './parse-type.ts';
import { abstracted, applied, type Binding, type Expression, type Parameter } from './surface.ts';
import type { TokenStream } from './token-stream.ts';

const PRECEDENCE: Partial<Record<TokenKind, number>> = { '::': 1, '+': 2, '*': 3 };
const STARTS_OPERAND = new Set<TokenKind>(['name', 'number', 'lrec', '(', '[', 'λ', 'catch', 'throw', 'let']);

const constant = (value: Constant, { from, to }: Span): Expression => ({ kind: 'constant', constant: value, from, to });

const operator = (kind: TokenKind, { from, to }: Span): Expression =>
  kind === '::' ? constant(cons, { from, to }) : { kind: 'name', name: kind, from, to };

/** Marks the first λs as parameters. Only a `let` shows them so, since a definition is shown by its name. */
function withParameters(body: Expression, arity: number): Expression {
  const parameters: Parameter[] = [];
  let inner = body;
  for (; parameters.length < arity && inner.kind === 'lambda'; inner = inner.body)
    parameters.push({ ...inner.parameter, written: 'parameter' });
  return abstracted(parameters, inner);
}

export class TermParser {
  /** How many `let`s are between their keyword and their `in`. There a new line may start the next binding. */
  private openLets = 0;

  constructor(private readonly tokens: TokenStream) {}

  *term(): Recursion<Expression> {
    const { tokens } = this;
    const waiting: { left: Expression; token: Token }[] = [];
    for (;;) {
      let right = this.word() ?? (yield this.operand());
      while (this.seesOperand()) right = applied(right, this.word() ?? (yield this.operand()));
      const precedence = PRECEDENCE[tokens.kind] ?? 0;
      // `::` groups to the right, the others to the left.
      const floor = tokens.kind === '::' ? precedence + 1 : precedence;
      while (waiting.length > 0 && (PRECEDENCE[waiting[waiting.length - 1].token.kind] as number) >= floor) {
        const { left, token } = waiting.pop() as (typeof waiting)[number];
        right = applied(applied(operator(token.kind, token), left), right);
      }
      if (precedence === 0) return right;
      waiting.push({ left: right, token: tokens.take() });
    }
  }

  /** `name parameters = term`. */
  *binding(): Generator<Recursion<Expression>, Binding, Expression> {
    const { tokens } = this;
    if (definedNameLength(tokens, 0) === 0) throw tokens.expected('a name to define', 'Write `let x = t in s`.');
    const { name, nameSpan } = this.definedName();
    const bound = parameters(tokens);
    if (!tokens.skip('=')) throw tokens.expected(`\`=\` after \`${name}\``, `Write \`${name} = …\`.`);
    return { name, nameSpan, arity: bound.length, body: abstracted(bound, yield this.term()) };
  }

  definedName(): { name: string; nameSpan: Span } {
    const parts = Array.from({ length: definedNameLength(this.tokens, 0) }, () => this.tokens.take());
    return { name: (parts[1] ?? parts[0]).text, nameSpan: { from: parts[0].from, to: parts[parts.length - 1].to } };
  }

  /** The bindings after `let`, up to its `in` if it has one. */
  *letBindings(): Generator<Recursion<Expression>, Binding[], Expression> {
    const { tokens } = this;
    const bindings: Binding[] = [];
    this.openLets++;
    for (;;) {
      bindings.push(yield* this.binding());
      const goesOn = tokens.kind === ';' && (tokens.ahead(1).kind === 'in' || startsBinding(tokens, 1));
      if (goesOn) tokens.take();
      if (tokens.ahead().kind === 'in' || !(goesOn || this.seesNextBinding())) break;
      // Without an `in` each binding is an item, and its own line is what the next one is indented against.
      if (tokens.breaksBefore()) tokens.beginItem();
    }
    this.openLets--;
    return bindings;
  }

  /** `let x = t; y = s in u` is `(λx. (λy. u) s) t`. */
  *letBody(keyword: Token, bindings: readonly Binding[]): Recursion<Expression> {
    if (!this.tokens.skip('in')) throw this.tokens.expected('`in`', 'Inside a term, write `let x = t in s`.');
    const term = bindings.reduceRight<Expression>(
      (inner, { name, nameSpan, body, arity }) =>
        applied(abstracted([{ name, type: null, written: 'let', ...nameSpan }], inner), withParameters(body, arity)),
      yield this.term(),
    );
    return { ...term, from: keyword.from };
  }

  private seesNextBinding(): boolean {
    const { tokens } = this;
    return this.openLets > 0 && tokens.kind !== 'end' && tokens.ahead().startsLine && startsBinding(tokens);
  }

  private seesOperand(): boolean {
    return STARTS_OPERAND.has(this.tokens.kind) && !this.seesNextBinding();
  }

  /** An operand of one token, which needs no recursion. */
  private word(): Expression | null {
    const { kind } = this.tokens;
    if (kind !== 'name' && kind !== 'number' && kind !== 'lrec') return null;
    const { text, from, to } = this.tokens.take();
    if (kind === 'lrec') return constant(lrec, { from, to });
    return kind === 'name' ? { kind, name: text, from, to } : { kind: 'numeral', value: Number(text), from, to };
  }

  private operand(): Recursion<Expression> {
    const { kind } = this.tokens;
    return kind === '(' ? this.bracketed() : kind === '[' ? this.list() : this.afterKeyword();
  }

  private *afterKeyword(): Recursion<Expression> {
    const { tokens } = this;
    if (!STARTS_OPERAND.has(tokens.kind)) {
      const comment = tokens.kind === '*' && tokens.previous.kind === '(' ? ' A comment starts with `--`.' : '';
      const mend = PRECEDENCE[tokens.kind] ? `By itself the operator is written \`(${tokens.kind})\`.${comment}` : '';
      throw tokens.expected(
        'a term',
        mend || (tokens.kind === 'end' ? 'Finish it here, or indent the next line.' : ''),
      );
    }
    const keyword = tokens.take();
    if (keyword.kind === 'let') return yield this.letBody(keyword, yield* this.letBindings());
    if (keyword.kind === 'λ') return abstracted(lambdaHead(tokens, keyword), yield this.term(), keyword.from);
    const name = continuationHead(tokens, keyword);
    const body = yield keyword.kind === 'catch' ? this.term() : this.thrown(name);
    return { kind: keyword.kind === 'catch' ? 'catch' : 'throw', name, body, from: keyword.from, to: body.to };
  }

  private *thrown(name: string): Recursion<Expression> {
    const { tokens } = this;
    if (tokens.kind === 'throw' || !this.seesOperand()) {
      const mend = tokens.kind === 'throw' ? '(throw …)' : '()';
      throw tokens.expected(`something for \`throw ${name}\` to carry`, `Write \`throw ${name} ${mend}\`.`);
    }
    const first = this.word() ?? (yield this.operand());
    if (!this.seesOperand()) return first;
    const { from } = tokens.ahead();
    while (this.seesOperand()) if (!this.word()) yield this.operand();
    const [head, rest] = [tokens.text(first), tokens.text({ from, to: tokens.previous.to })];
    throw tokens.error(
      { from: first.from, to: tokens.previous.to },
      `This throw is ambiguous. Write \`throw ${name} (${head} ${rest})\` or \`(throw ${name} ${head}) ${rest}\`.`,
    );
  }

  private *bracketed(): Recursion<Expression> {
    const { tokens } = this;
    const { from } = tokens.open();
    if (tokens.kind === ')') return constant(unit, { from, to: tokens.close().to });
    if (PRECEDENCE[tokens.kind] && tokens.ahead(1).kind === ')') {
      return operator(tokens.take().kind, { from, to: tokens.close().to });
    }
    if (tokens.kind === 'end') tokens.close();
    const body = yield this.term();
    const type = tokens.skip(':') ? parseType(tokens) : null;
    const { to } = tokens.close();
    return type ? { kind: 'annotated', body, type, from, to } : { ...body, from, to };
  }

  private *list(): Recursion<Expression> {
    const { tokens } = this;
    const { from } = tokens.open();
    const elements: Expression[] = [];
    while (tokens.kind !== ']' && tokens.kind !== 'end') {
      elements.push(yield this.term());
      if (!tokens.skip(',') && !tokens.skip(';')) break;
    }
    const closer = tokens.close();
    const list = elements.reduceRight(
      (tail, head) => applied(applied(constant(cons, head), head), tail),
      constant(nil, closer),
    );
    return { ...list, from };
  }
}
