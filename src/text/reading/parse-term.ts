// Reading terms. Application binds tighter than any operator, and λ, catch and let reach as far right as they can.

import type { Recursion } from '../../core/support/index.ts';
import { cons, data, LEVELS, levelOf, lrec, nil, OPERATORS, PAIR, raise, unit } from '../../core/syntax/index.ts';
import { extendedForm, tuple } from './extended/parse-forms.ts';
import type { TokenKind } from './lexer.ts';
import { continuationHead, lambdaHead } from './parse-binders.ts';
import { DefinitionParser } from './parse-definitions.ts';
import { applyWaiting, operator, signAhead, type Waiting } from './parse-operators.ts';
import { parseType } from './parse-type.ts';
import { abstracted, applied, constant, type Expression } from './surface.ts';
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
  readonly definitions: DefinitionParser;

  constructor(private readonly tokens: TokenStream) {
    this.definitions = new DefinitionParser(tokens, this);
  }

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
        const sign = signAhead(tokens);
        const right = applyWaiting(tokens, waiting, group?.floor ?? 0, fn, sign);
        operand = fn = null;
        if (sign !== '') waiting.push({ left: right, token: { ...tokens.take(), text: sign } });
        else if (group === null) return right;
        else if (tokens.isExtended && tokens.skip(',')) {
          group.earlier ??= [];
          group.earlier.push(right);
        } else {
          operand = this.closeBracket(group.from, group.earlier, right);
          fn = group.fn;
          group = group.outer;
        }
      }
    }
  }

  private seesOperand(): boolean {
    return STARTS_OPERAND.has(this.tokens.kind) && !this.definitions.seesNext();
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
      const sign = tokens.kind === '=' ? '' : signAhead(tokens);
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
    if (keyword.kind === 'let') return yield this.definitions.letBody(keyword, yield* this.definitions.afterLet());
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
    return this.closeBracket(from, earlier, last);
  }

  /** After a `(`: the rest of `()` or of an operator by itself. Null if a term follows. */
  private bracketedWord(from: number): Expression | null {
    const { tokens } = this;
    if (tokens.kind === ')') return constant(unit, { from, to: tokens.close().to });
    const sign = tokens.isExtended && tokens.kind === ',' ? ',' : signAhead(tokens);
    if ((sign === ',' || levelOf(sign) >= LEVELS.comparison) && tokens.ahead(1).kind === ')') {
      tokens.take();
      const span = { from, to: tokens.close().to };
      return sign === ',' ? constant(data(PAIR), span) : operator(tokens, sign, span);
    }
    if (tokens.kind === 'end') tokens.close();
    return null;
  }

  /** Reads what follows the last term in a bracket. */
  private closeBracket(from: number, earlier: readonly Expression[] | null, last: Expression): Expression {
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
