// Reading types:  ⊤ | ℕ | [T] | T → T | 'a | ''a.  The extended language adds  T + T | T * T | Name T … T,  tightest last.

import { counted, type Recursion, recurse } from '../../core/support/index.ts';
import {
  arrowType,
  type DataType,
  dataType,
  listType,
  natType,
  PRODUCT,
  SUM,
  type Type,
  typeVariable,
  unitType,
} from '../../core/syntax/index.ts';
import type { Token } from './lexer.ts';
import type { TokenStream } from './token-stream.ts';

const NAMED_TYPES = new Map<string, Type>([
  ...['⊤', 'unit', 'Unit'].map((name) => [name, unitType] as const),
  ...['ℕ', 'N', 'nat', 'Nat'].map((name) => [name, natType] as const),
]);

export const startsType = (tokens: TokenStream, { kind, text }: Token): boolean =>
  NAMED_TYPES.has(text) || (kind === 'name' && tokens.types.has(text)) || ['(', '[', 'typeVariable'].includes(kind);

/** Whether an argument or a field comes next. An unknown name counts, and so gets its own error. */
export const seesType = (tokens: TokenStream): boolean =>
  tokens.kind === 'name' || (tokens.kind !== 'end' && startsType(tokens, tokens.ahead()));

class TypeParser {
  /** Inside the declaration of `within`, its parameters are the only variables. */
  constructor(
    private readonly tokens: TokenStream,
    private readonly within: DataType | null,
  ) {}

  *type(arrowMayEndIt = false): Recursion<Type> {
    const { tokens } = this;
    const from = yield tokens.isExtended ? this.infix(SUM) : this.operand(true);
    if (tokens.kind !== '→' || (arrowMayEndIt && !startsType(tokens, tokens.ahead(1)))) return from;
    tokens.take();
    return arrowType(from, yield this.type(arrowMayEndIt));
  }

  private *infix(operator: DataType): Recursion<Type> {
    const left = yield operator === SUM ? this.infix(PRODUCT) : this.operand(true);
    return this.tokens.skip(operator === SUM ? '+' : '*')
      ? dataType(operator, [left, yield this.infix(operator)])
      : left;
  }

  *operand(takesArguments: boolean): Recursion<Type> {
    const { tokens, within } = this;
    const [{ kind }, token] = [tokens, tokens.ahead()];
    if (kind === '(' || kind === '[') {
      tokens.open();
      const inner = kind === '(' && tokens.kind === ')' ? unitType : yield this.type();
      if (tokens.isExtended && tokens.kind === ',')
        throw tokens.expected('the end of the type', 'The type of a pair is `T * T`.');
      tokens.close();
      return kind === '[' ? listType(inner) : inner;
    }
    if (kind === 'typeVariable' || (kind === 'name' && within?.parameters.includes(token.text))) {
      if (within && !within.parameters.includes(token.text))
        throw tokens.error(token, `\`${token.text}\` is no parameter of \`${within.name}\`. Add it before the \`=\`.`);
      return typeVariable(tokens.take().text, token.text.startsWith("''"));
    }
    const declared = kind === 'name' ? tokens.types.get(token.text) : undefined;
    if (declared) return yield this.applied(declared, takesArguments);
    if (kind !== 'end' && NAMED_TYPES.has(token.text)) return NAMED_TYPES.get(tokens.take().text) as Type;
    throw tokens.expected(
      'a type',
      tokens.isExtended
        ? "Types are `unit`, `N`, `bool`, `[T]`, `T -> T`, `T * T`, `T + T`, `'a` and those of `data` lines."
        : "Types are `unit`, `N`, `[T]`, `T -> T` and `'a`. To build a list, write `::`.",
    );
  }

  private *applied(declared: DataType, takesArguments: boolean): Recursion<Type> {
    const { tokens } = this;
    const { name, parameters } = declared;
    const token = tokens.take();
    const args: Type[] = [];
    while (takesArguments && args.length < parameters.length && seesType(tokens)) args.push(yield this.operand(false));
    if (args.length === parameters.length) return dataType(declared, args);
    const example = `(${[name, ...parameters].join(' ')})`;
    throw tokens.error(token, `\`${name}\` takes ${counted(parameters.length, 'type')}, as in \`${example}\`.`);
  }
}

/** In `\x:N -> x` the arrow leads to the body: pass `arrowMayEndIt` there. */
export const parseType = (tokens: TokenStream, arrowMayEndIt = false): Type =>
  recurse(new TypeParser(tokens, null).type(arrowMayEndIt));

/** One field of a constructor. */
export const parseField = (tokens: TokenStream, within: DataType): Type =>
  recurse(new TypeParser(tokens, within).operand(false));
