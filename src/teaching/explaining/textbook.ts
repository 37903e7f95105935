// A line of `textbook`: the tests that decide it, and the places in the called definition that it goes through.

import {
  armTaken,
  type Fates,
  fatesIn,
  type Move,
  movesIn,
  partsInTurn,
  stepsIn,
  type WhatIf,
} from '../../core/reduction/index.ts';
import { type Match, type Path, type Span, subtermAt, type Term } from '../../core/syntax/index.ts';
import { type Script, tokenize } from '../../text/index.ts';
import { Quoter } from './quoting.ts';

export interface Decision {
  /** Empty where nothing is tested. */
  readonly sentence: string;
  /** In the program's text: the pattern of each arm that is taken, and the body of the last. */
  readonly marked: readonly Span[];
}

const MAX_REASONS = 3;
const [MAX_PARTS, MAX_STEPS] = [40, 10_000];

export function decisionIn({ root, definitions }: Quoter, move: Move, whatIf: WhatIf): Decision {
  const reasons: string[] = [];
  const patterns: Span[] = [];
  let body: Span | null = null;
  const fates: Fates[] = [];
  /** A node that a step has rebuilt has forgotten its place, so it is looked up as it was before the line. */
  function spanAt(path: Path): Span | null {
    const first = fates.reduceRight<Path | null>((place, { before }) => (place === null ? null : before(place)), path);
    return first === null ? null : (subtermAt(root, first).origin?.span ?? null);
  }
  const isSmall = movesIn(move).length <= MAX_PARTS && stepsIn(move) <= MAX_STEPS;
  let test: string | null = null;
  for (const [term, part] of isSmall ? partsInTurn(root, move, whatIf) : []) {
    const quoter = Quoter.of(term, definitions, part.path);
    const redex = subtermAt(term, part.path);
    if (part.kind === 'step' && (part.rule === 'match' || part.rule === 'if')) {
      const { path, valueAt } = armTaken(redex as Match);
      const [arm, value] = [part.path + path, quoter.quote(part.path + valueAt)];
      const isChoice = (redex as Match).right.kind === 'arms';
      if (part.rule === 'match' && isChoice) reasons.push(`${value} matches ${quoter.quote(`${arm}0`)}`);
      if (part.rule === 'if' && test) reasons.push(`${test} is ${value}`);
      const pattern = part.rule === 'match' && isChoice && spanAt(`${arm}0`);
      if (pattern) patterns.push(pattern);
      // The result of `a && b` is a test for the `if` around it, and no branch of the function.
      if (isChoice && !['&&', '||'].includes((redex as Match).written ?? '')) body = spanAt(`${arm}1`) ?? body;
    }
    test = part.kind === 'over' || part.rule === 'delta' ? quoter.quote(part.path) : null;
    fates.push(fatesIn(term, part, whatIf));
  }
  const said = reasons.length > MAX_REASONS ? [...reasons.slice(0, MAX_REASONS), 'so on'] : reasons;
  const sentence =
    said.length > 1 ? `${said.slice(0, -1).join(', ')}, and ${said.at(-1)}.` : said.map((it) => `${it}.`).join('');
  return { sentence, marked: body ? [...patterns, body] : patterns };
}

/** The text of the definition whose function a move calls, or that holds that function. Null for the prelude's. */
export function definitionCalled(
  { items, source }: Script,
  root: Term,
  move: Move,
  marked: readonly Span[],
): Span | null {
  const own = items.filter(({ isSignature }) => !isSignature);
  const named =
    move.callee && subtermAt(root, move.path + '0'.repeat(move.steps)).origin?.definition
      ? own.find(({ name }) => name === move.callee)
      : undefined;
  const holding = own.find(({ span }) => marked.some(({ from }) => span.from <= from && from < span.to));
  const local = move.callee
    ? own.filter(({ span }) =>
        tokenize(source.slice(span.from, span.to), true).some(
          ({ text }, at, all) => text === move.callee && all[at - 1]?.kind === 'rec',
        ),
      )
    : [];
  return (named ?? holding ?? (local.length === 1 ? local[0] : undefined))?.span ?? null;
}
