// Reading an answer as people write it. The page, links and files all come here, and a program is read more strictly.

import type { RuleName } from '../../core/reduction/index.ts';
import { type Definitions, isExtended, type Term } from '../../core/syntax/index.ts';
import { normalize, ReadError, readProgram, ruleNamed, type Token, tokenize } from '../../text/index.ts';

/** With the usual characters and arrows, and without the marks that set code off in prose. Lines keep their numbers. */
export const plainly = (answer: string): string =>
  normalize(answer)
    .text.replace(/\r\n?/g, '\n')
    .replace(/^\s*```.*|`/gm, (mark) => mark.replace(/[^\n]/g, ''))
    .replace(/(?:\|-+|-{2,3}|[–—~]|==)>|[⇝↝➔➜➝⭢]|&? *\\(?:to|(?:long)?rightarrow)\b(?! *\.)/g, '->')
    .replace(/ *\\\\ *$/gm, '');

export const withoutComments = (text: string): string => text.replace(/(?:--|#|\/\/).*/g, '');

/** Without each `-->` that starts a remark, as it does in a program: plain words behind a term, one of which names nothing. */
export const withoutRemarks = (answer: string, definitions: Definitions): string =>
  answer.replace(/(?<=\S {0,40})-->([\p{L}\d ]+)$/gmu, (whole, words: string, at: number) => {
    const isProse = ({ kind, text }: Token): boolean =>
      kind === 'name' && /^\p{L}{2}/u.test(text) && !definitions.has(text) && answer.indexOf(text) > at;
    return tokenize(words).some(isProse) ? '' : whole;
  });

export interface GivenLine {
  readonly term: Term;
  readonly rule: RuleName | null;
}

const ARROW = '(?:(?:->|→)[>*]?|=>|↠)';
const LABEL =
  '(?:β|δ|beta|delta|throw|raise|catch[ _]?[123]|try[ _]?[123]|nil|cons|match|if|rec|call|jump|catch|over|value|done)';
const FULL_LABEL = `(?:(?:by|rule) +)*(${LABEL})(?:[- ](?:rule|step|reduction))?`;
const NUMBERING = /^[ \t]*(?:step +\d+ *[.:)]?|\(\d+\)|\d+[.)]|\d+:(?!:)|[*·-])[ \t]+(?=\S)/gim;
const LABEL_BEHIND = new RegExp(String.raw`(?<=\S) +(?:[([{] *${FULL_LABEL} *[)\]}]|by +${FULL_LABEL})[ .]*$`, 'i');
const LABEL_IN_FRONT = new RegExp(
  String.raw`^(\s*${ARROW}) *(?:_?[([{]${FULL_LABEL}[)\]}]:?|_?(${LABEL})(?::(?!:)|(?=\s)))(?=\s*\S)`,
  'i',
);
const LEADING_ARROW = new RegExp(String.raw`^[ \t]*${ARROW}`);

const isReadable = (text: string, definitions: Definitions): boolean =>
  !(linesIn(text, definitions) instanceof ReadError);

function linesIn(text: string, definitions: Definitions): GivenLine[] | ReadError {
  const hasLeadingArrow = new RegExp(String.raw`^\s*${ARROW}`).test(withoutComments(text));
  try {
    const { terms } = readProgram(hasLeadingArrow ? `_${text}` : text, definitions);
    return terms.flatMap(({ term, claims }) => [{ term, rule: null }, ...claims]).slice(+hasLeadingArrow);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}

/** A program has a rule's name touch its arrow, and has no name for a move. */
const touching = (arrow: string, label: string): string =>
  `${arrow}${/[>*↠]>?$/.test(arrow.replace(/^\s*->/, '')) ? '' : (ruleNamed(label.toLowerCase().replace(/[ _]/, '')) ?? '')} `;

/** One arrow with its term. `nil` and `cons` are terms too, and are taken for rules only with `prefersRules`. */
function withLabelAtArrow(step: string, definitions: Definitions, prefersRules: boolean): string {
  const isLabel = (word: string): boolean => prefersRules || !definitions.has(word);
  const [arrow] = LEADING_ARROW.exec(step) ?? [];
  let behind = '';
  const text = withoutComments(step).replace(/.+/g, (line) =>
    line.replace(LABEL_BEHIND, (whole, bracketed, after) => {
      behind = isLabel(bracketed ?? after) ? (bracketed ?? after) : '';
      return behind ? '' : whole;
    }),
  );
  if (arrow === undefined) return text;
  const [lead = '', , bracketed, bare] = LABEL_IN_FRONT.exec(text) ?? [];
  const label = bracketed ?? bare;
  const labelled = label && touching(arrow, label) + text.slice(lead.length);
  // `→ throw α 1` starts with no label, and `→ throw throw α 1` does.
  if (
    labelled &&
    isLabel(label) &&
    isReadable(labelled, definitions) &&
    !(bare && /^(throw|raise|catch|if|match|rec)$/.test(bare) && isReadable(text, definitions))
  )
    return labelled;
  // In `→if a then …` the word touches the arrow, and is no label.
  const spaced = `${arrow} ${text.slice(arrow.length)}`;
  if (bare && !isReadable(text, definitions) && isReadable(spaced, definitions)) return spaced;
  return behind && /^\s/.test(text.slice(arrow.length)) ? touching(arrow, behind) + text.slice(arrow.length) : text;
}

/** The ways to read the lines of a reduction, the likeliest first, or else why there is none. */
export function readingsOfLines(answer: string, definitions: Definitions): GivenLine[][] | ReadError {
  const readings = [
    ...new Set([answer, withoutRemarks(answer, definitions)].flatMap((it) => spellingsOf(it, definitions))),
  ].map((text) => linesIn(text, definitions));
  const readable = readings.filter((it): it is GivenLine[] => !(it instanceof ReadError));
  return readable.length > 0 ? readable : (readings[0] as ReadError);
}

/** The answer as a program would have it, in each way that it may be meant. */
function spellingsOf(answer: string, definitions: Definitions): string[] {
  const plain = plainly(answer);
  const hasOwnEquals = isExtended(definitions) || /\blet\b/.test(plain);
  const withArrows = plain
    .replace(NUMBERING, (mark) => (/^[ \t]+[*-]/.test(mark) ? mark : ''))
    .replace(hasOwnEquals ? /^([ \t]*)=(?![=>])/gm : /()(?<![:=])=(?![=>])/g, '$1→')
    .replace(/(→|->) +(?=(?:β|δ|beta|catch[123]) +\S)/g, '$1')
    .replace(/[.∎✓]\s*$/, '');
  const steps = withArrows.split(new RegExp(`^(?=[ \\t]*${ARROW})`, 'm'));
  const texts = [true, false].map((prefersRules) =>
    steps.map((step) => withLabelAtArrow(step, definitions, prefersRules)).join(''),
  );
  return [...texts.reverse(), plain];
}
