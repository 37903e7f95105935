// A line of `textbook`: the tests that decide it, and the places in the called definition that it goes through.

import {
  armTaken,
  type Fates,
  fatesIn,
  type Move,
  movesIn,
  movesInTurn,
  stepsIn,
  type WhatIf,
} from '../../core/reduction/index.ts';
import {
  type Arm,
  isNumeral,
  isWithin,
  type Path,
  type Span,
  subtermAt,
  subterms,
  type Term,
} from '../../core/syntax/index.ts';
import type { Script } from '../../text/index.ts';
import { Quoter } from './quoting.ts';

interface Decision {
  /** Empty where nothing is tested. */
  readonly sentence: string;
  /** In the program's text: the pattern of each arm that is taken, and the bodies that hold no further choice. */
  readonly marked: readonly Span[];
}

const MAX_REASONS = 3;
const [MAX_PARTS, MAX_STEPS, MAX_NODES] = [40, 10_000, 10_000];

const listed = (reasons: readonly string[]): string => {
  const said = reasons.length > MAX_REASONS ? [...reasons.slice(0, MAX_REASONS), 'so on'] : reasons;
  return said.length > 1 ? `${said.slice(0, -1).join(', ')}, and ${said.at(-1)}` : said.join('');
};

export function decisionIn({ root, definitions }: Quoter, move: Move, whatIf: WhatIf): Decision {
  // Those of the function, and those of its caller, which go on with its result.
  const [own, later]: string[][] = [[], []];
  const marked: Span[] = [];
  const fates: Fates[] = [];
  /** A node that a step has rebuilt has forgotten its place, so it is looked up as it was before the line. */
  function typedArm(path: Path): Arm | null {
    const first = fates.reduceRight<Path | null>((place, { before }) => (place === null ? null : before(place)), path);
    return first === null ? null : (subtermAt(root, first) as Arm);
  }
  const isSmall = movesIn(move).length <= MAX_PARTS && stepsIn(move) <= MAX_STEPS;
  let test: string | null = null;
  for (const [term, part] of isSmall ? movesInTurn(root, move, whatIf) : []) {
    const quoter = Quoter.of(term, definitions, part.path);
    const redex = subtermAt(term, part.path);
    if (part.kind === 'step' && redex.kind === 'match' && redex.right.kind === 'arms') {
      const { path, valueAt } = armTaken(redex);
      const [arm, value] = [part.path + path, quoter.quote(part.path + valueAt)];
      const reasons = later.length === 0 && isWithin(part.path, move.path) ? own : later;
      // The result of `a && b` is a test for the `if` around it, and no branch of the function.
      const isLogic = redex.written === '&&' || redex.written === '||';
      if (part.rule === 'match') reasons.push(`${value} matches ${quoter.quote(`${arm}0`)}`);
      else if (test || (!isLogic && reasons.length === 0)) reasons.push(`${test ?? 'the test'} is ${value}`);
      const typed = reasons === own && !isLogic ? typedArm(arm) : null;
      marked.push(
        ...[part.rule === 'match' ? typed?.left : null, typed?.right].flatMap((it) => it?.origin?.span ?? []),
      );
    }
    test = part.kind === 'over' || part.rule === 'delta' ? quoter.quote(part.path) : null;
    fates.push(fatesIn(term, part, whatIf));
  }
  const sentence = [
    own.length > 0 && `${listed(own).replace(/^the/, 'The')}.`,
    later.length > 0 && `With its result, ${listed(later)}.`,
  ]
    .filter(Boolean)
    .join(' ');
  return {
    sentence,
    marked: marked.filter((outer) => !marked.some((it) => it !== outer && outer.from <= it.from && it.to <= outer.to)),
  };
}

/** A place in the text that some part of a function still remembers. */
function someSpanIn(fn: Term): Span | null {
  const seen = new Set([fn]);
  for (const t of seen) {
    if (seen.size > MAX_NODES || t.origin?.definition || isNumeral(t)) continue;
    if (t.origin?.span && (t.kind === 'variable' || t.kind === 'slot')) return t.origin.span;
    for (const part of subterms(t)) seen.add(part);
  }
  return null;
}

/** The text of the definition whose function a move calls, or that holds that function. Null for the prelude's. */
export function definitionCalled({ items }: Script, root: Term, move: Move): Span | null {
  const fn = subtermAt(root, move.path + '0'.repeat(move.steps));
  const own = items.filter(({ isSignature }) => !isSignature);
  const [name, inside] = [fn.origin?.definition?.name, someSpanIn(fn)];
  return (
    own.find((it) => (name ? it.name === name : inside && it.span.from <= inside.from && inside.from < it.span.to))
      ?.span ?? null
  );
}
