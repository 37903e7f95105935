// Reading terms. Tightest first: application, `*`, `+`, `::`. λ, catch and let reach as far right as they can.

import type { Recursion } from '../../core/support/index.ts';
import {
  cons,
  data,
  groupsRight,
  LEVELS,
  levelOf,
  lrec,
  nil,
  OPERATORS,
  PAIR,
  raise,
  type Span,
  unit,
  word,
} from '../../core/syntax/index.ts';
import { extendedForm, logical, recursive, tuple } from './extended/parse-forms.ts';
import { endsPattern } from './extended/pattern-ahead.ts';
import type { Token, TokenKind } from './lexer.ts';
import { continuationHead, definedNameLength, lambdaHead, parameters, startsBinding } from './parse-binders.ts';
import { parseType } from './parse-type.ts';
import { abstracted, applied, type Binding, constant, type Expression, matching, type Parameter } from './surface.ts';
import type { TokenStream } from './token-stream.ts';

const EXTENDED_FORMS: readonly TokenKind[] = ['if', 'match', 'case', 'try', 'rec'];
export const STARTS_OPERAND = new Set<TokenKind>([
  '?',
  'name',
  'number',
  'lrec',
  'raise',
  '(',
  '[',
  'λ',
  'catch',
  'throw',
  'let',
  ...EXTENDED_FORMS,
]);

/** Marks the first λs as parameters. Only a `let` shows them so, since a definition is shown by its name. */
function withParameters(body: Expression, arity: number): Expression {
  const parameters: Parameter[] = [];
  let inner = body;
  for (; parameters.length < arity && inner.kind === 'lambda' && !inner.parameter.pattern; inner = inner.body)
    parameters.push({ ...inner.parameter, written: 'parameter' });
  return abstracted(parameters, inner);
}

/** An operator that has its left operand. */
interface Waiting {
  readonly left: Expression;
  readonly token: Token;
}

/** An open `(`, with the application that it interrupts and the number of operators that wait outside it. */
interface Group {
  readonly from: number;
  readonly fn: Expression | null;
  readonly floor: number;
  /** The elements of a tuple so far. */
  earlier: Expression[] | null;
  readonly outer: Group | null;
}

export class TermParser {
  /** How many `let`s are between their keyword and their `in`. There a new line may start the next binding. */
  private openLets = 0;

  constructor(private readonly tokens: TokenStream) {}

  /** Brackets are what nests deepest, so they are kept in `group`, which costs far less than a call. */
  *term(): Recursion<Expression> {
    const { tokens } = this;
    const waiting: Waiting[] = [];
    let group = null as Group | null;
    /** The application so far. */
    let fn = null as Expression | null;
    for (;;) {
      const opener = tokens.kind === '(' ? tokens.open() : null;
      let operand = opener ? this.bracketedWord(opener.from) : (this.word() ?? (yield this.operand()));
      if (opener && !operand) {
        group = { from: opener.from, fn, floor: waiting.length, earlier: null, outer: group };
        fn = null;
      }
      while (operand) {
        fn = fn ? applied(fn, operand) : operand;
        if (this.seesOperand()) break;
        const sign = this.sign();
        const right = this.operated(waiting, group?.floor ?? 0, fn, sign);
        operand = fn = null;
        if (sign !== '') waiting.push({ left: right, token: { ...tokens.take(), text: sign } });
        else if (group === null) return right;
        else if (tokens.isExtended && tokens.skip(',')) {
          group.earlier ??= [];
          group.earlier.push(right);
        } else {
          operand = this.closed(group.from, group.earlier, right);
          fn = group.fn;
          group = group.outer;
        }
      }
    }
  }

  /** Applies the operators above `floor` that bind tighter than the sign that comes next. */
  private operated(waiting: Waiting[], floor: number, last: Expression, sign: string): Expression {
    let right = last;
    while (waiting.length > floor) {
      const { left, token } = waiting[waiting.length - 1];
      const level = levelOf(token.text);
      if (level < levelOf(sign) + +groupsRight(sign)) break;
      waiting.pop();
      if (level === LEVELS.comparison && levelOf(sign) === level)
        throw this.tokens.error(
          this.tokens.ahead(),
          'Comparisons do not chain. Write `a < b && b < c`, or add brackets.',
        );
      right =
        level < LEVELS.comparison
          ? logical(token, left, right)
          : applied(applied(this.operator(token.text, token), left), right);
    }
    return right;
  }

  /** The infix sign that comes next, or ''. In the extended language `=` compares wherever it does not define. */
  private sign(): string {
    const { kind, isExtended } = this.tokens;
    if (kind === 'operator') return this.tokens.ahead().text;
    return kind === '::' || kind === '+' || kind === '*' ? kind : kind === '=' && isExtended ? '==' : '';
  }

  private operator(sign: string, { from, to }: Span): Expression {
    if (sign === '::') return constant(cons, { from, to });
    return this.tokens.isExtended
      ? constant(word('operator', sign), { from, to })
      : { kind: 'name', name: sign, from, to };
  }

  /** `name parameters = term`. */
  *binding(): Generator<Recursion<Expression>, Binding, Expression> {
    const { tokens } = this;
    if (definedNameLength(tokens, 0) === 0 && endsPattern(tokens, 0, false) !== null) {
      const pattern = yield this.operand();
      if (!tokens.skip('=')) throw tokens.expected('`=` after the pattern', 'Write `let (x, y) = t in s`.');
      return { name: '', nameSpan: pattern, arity: 0, pattern, body: yield this.term() };
    }
    const isRecursive = tokens.skip('rec');
    if (definedNameLength(tokens, 0) === 0) throw tokens.expected('a name to define', 'Write `let x = t in s`.');
    const { name, nameSpan } = this.definedName();
    const bound = parameters(tokens, this);
    if (!tokens.skip('=')) throw tokens.expected(`\`=\` after \`${name}\``, `Write \`${name} = …\`.`);
    return { name, nameSpan, isRecursive, arity: bound.length, body: abstracted(bound, yield this.term()) };
  }

  definedName(): { name: string; nameSpan: Span } {
    const parts = Array.from({ length: definedNameLength(this.tokens, 0) }, () => this.tokens.take());
    if (parts.length > 1 && this.tokens.isExtended)
      throw this.tokens.error(
        parts[1],
        `\`${parts[1].text}\` is built into the extended language, and cannot be defined.`,
      );
    return { name: (parts[1] ?? parts[0]).text, nameSpan: { from: parts[0].from, to: parts[parts.length - 1].to } };
  }

  /** The bindings after `let`, up to its `in` if it has one. */
  *letBindings(): Generator<Recursion<Expression>, Binding[], Expression> {
    const { tokens } = this;
    const bindings: Binding[] = [];
    this.openLets++;
    for (;;) {
      bindings.push(yield* this.binding());
      const goesOn = tokens.kind === ';' && (tokens.ahead(1).kind === 'in' || startsBinding(tokens, 1, true));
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
      (inner, { name, nameSpan, body, arity, pattern, isRecursive }) => {
        if (pattern) return matching(body, [{ pattern, body: inner }], 'let', pattern.from);
        const value = withParameters(body, arity);
        return applied(
          abstracted([{ name, type: null, written: 'let', ...nameSpan }], inner),
          isRecursive ? recursive(this.tokens, name, value, nameSpan, true) : value,
        );
      },
      yield this.term(),
    );
    return { ...term, from: keyword.from };
  }

  private seesNextBinding(): boolean {
    const { tokens } = this;
    return this.openLets > 0 && tokens.kind !== 'end' && tokens.ahead().startsLine && startsBinding(tokens, 0, true);
  }

  private seesOperand(): boolean {
    return STARTS_OPERAND.has(this.tokens.kind) && !this.seesNextBinding();
  }

  /** An operand of one token, which needs no recursion. */
  private word(): Expression | null {
    const { kind } = this.tokens;
    if (kind !== 'name' && kind !== 'number' && kind !== 'lrec' && kind !== 'raise' && kind !== '?') return null;
    const { text, from, to } = this.tokens.take();
    if (kind === 'lrec' || kind === 'raise') return constant(kind === 'lrec' ? lrec : raise, { from, to });
    return kind !== 'number'
      ? { kind: 'name', name: text, from, to }
      : { kind: 'numeral', value: Number(text), digits: text, from, to };
  }

  operand(): Recursion<Expression> {
    const { kind } = this.tokens;
    return kind === '(' ? this.bracketed() : kind === '[' ? this.list() : this.afterKeyword();
  }

  private *afterKeyword(): Recursion<Expression> {
    const { tokens } = this;
    if (!STARTS_OPERAND.has(tokens.kind)) {
      const comment = tokens.kind === '*' && tokens.previous.kind === '(' ? ' A comment starts with `--`.' : '';
      const sign = tokens.kind === '=' ? '' : this.sign();
      const negative = sign === '-' ? 'There are no negative numbers. ' : '';
      const mend =
        sign === '::' || OPERATORS.has(sign)
          ? `${negative}By itself the operator is written \`(${sign})\`.${comment}`
          : '';
      throw tokens.expected(
        'a term',
        mend || (tokens.kind === 'end' ? 'Finish it here, or indent the next line.' : ''),
      );
    }
    const keyword = tokens.take();
    if (keyword.kind === 'let') return yield this.letBody(keyword, yield* this.letBindings());
    if (EXTENDED_FORMS.includes(keyword.kind)) return yield extendedForm(this, tokens, keyword);
    if (keyword.kind === 'λ') return abstracted(lambdaHead(tokens, keyword, this), yield this.term(), keyword.from);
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
    const whole = this.bracketedWord(from);
    if (whole) return whole;
    const earlier: Expression[] = [];
    let last = yield this.term();
    for (; tokens.isExtended && tokens.skip(','); last = yield this.term()) earlier.push(last);
    return this.closed(from, earlier, last);
  }

  /** After a `(`: the rest of `()` or of an operator by itself. Null if a term follows. */
  private bracketedWord(from: number): Expression | null {
    const { tokens } = this;
    if (tokens.kind === ')') return constant(unit, { from, to: tokens.close().to });
    const sign = tokens.isExtended && tokens.kind === ',' ? ',' : this.sign();
    if ((sign === ',' || levelOf(sign) >= LEVELS.comparison) && tokens.ahead(1).kind === ')') {
      tokens.take();
      const span = { from, to: tokens.close().to };
      return sign === ',' ? constant(data(PAIR), span) : this.operator(sign, span);
    }
    if (tokens.kind === 'end') tokens.close();
    return null;
  }

  /** Reads what follows the last term in a bracket. */
  private closed(from: number, earlier: readonly Expression[] | null, last: Expression): Expression {
    const { tokens } = this;
    const body = earlier?.length ? tuple([...earlier, last], { from, to: tokens.previous.to }) : last;
    const type = tokens.skip(':') ? parseType(tokens) : null;
    const { to } = tokens.close();
    if (type) return { kind: 'annotated', body, type, from, to };
    // Nothing else holds the body yet, so it takes in its brackets without a copy.
    const span: { from: number; to: number } = body;
    span.from = from;
    span.to = to;
    return body;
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
