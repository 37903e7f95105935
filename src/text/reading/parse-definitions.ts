// Reading definitions, at the top of a program and after `let`.

import type { Recursion } from '../../core/support/index.ts';
import type { Span } from '../../core/syntax/index.ts';
import { recursive } from './extended/parse-forms.ts';
import { endsPattern } from './extended/pattern-ahead.ts';
import type { Token } from './lexer.ts';
import { definedNameLength, parameters, startsBinding } from './parse-binders.ts';
import {
  abstracted,
  applied,
  type Binding,
  type Expression,
  matching,
  type Parameter,
  type TermReader,
} from './surface.ts';
import type { TokenStream } from './token-stream.ts';

/** Marks the first λs as parameters. Only a `let` shows them so, since a definition is shown by its name. */
function withParameters(body: Expression, arity: number): Expression {
  const parameters: Parameter[] = [];
  let inner = body;
  for (; parameters.length < arity && inner.kind === 'lambda' && !inner.parameter.pattern; inner = inner.body)
    parameters.push({ ...inner.parameter, written: 'parameter' });
  return abstracted(parameters, inner);
}

export class DefinitionParser {
  /** How many `let`s are between their keyword and their `in`. */
  private openLets = 0;

  constructor(
    private readonly tokens: TokenStream,
    private readonly parser: TermReader,
  ) {}

  /** `name parameters = term`. */
  *binding(): Generator<Recursion<Expression>, Binding, Expression> {
    const { tokens } = this;
    if (definedNameLength(tokens, 0) === 0 && endsPattern(tokens, 0, false) !== null) {
      const pattern = yield this.parser.operand();
      if (!tokens.skip('=')) throw tokens.expected('`=` after the pattern', 'Write `let (x, y) = t in s`.');
      return { name: '', nameSpan: pattern, arity: 0, pattern, body: yield this.parser.term() };
    }
    const isRecursive = tokens.skip('rec');
    if (definedNameLength(tokens, 0) === 0) throw tokens.expected('a name to define', 'Write `let x = t in s`.');
    const { name, nameSpan } = this.definedName();
    const bound = parameters(tokens, this.parser);
    if (!tokens.skip('=')) throw tokens.expected(`\`=\` after \`${name}\``, `Write \`${name} = …\`.`);
    return { name, nameSpan, isRecursive, arity: bound.length, body: abstracted(bound, yield this.parser.term()) };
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
  *afterLet(): Generator<Recursion<Expression>, Binding[], Expression> {
    const { tokens } = this;
    const bindings: Binding[] = [];
    this.openLets++;
    for (;;) {
      bindings.push(yield* this.binding());
      const goesOn = tokens.kind === ';' && (tokens.ahead(1).kind === 'in' || startsBinding(tokens, 1, true));
      if (goesOn) tokens.take();
      if (tokens.ahead().kind === 'in' || !(goesOn || this.seesNext())) break;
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
      yield this.parser.term(),
    );
    return { ...term, from: keyword.from };
  }

  /** Whether a new line starts the next binding of an open `let`. */
  seesNext(): boolean {
    const { tokens } = this;
    return this.openLets > 0 && tokens.kind !== 'end' && tokens.ahead().startsLine && startsBinding(tokens, 0, true);
  }
}
