// Writing what the user has set up into the program, as the smallest edit that does it. The rest of the text stays.

import { writeWhatIf } from '../core/reduction/index.ts';
import type { Span } from '../core/syntax/index.ts';
import {
  branchesAsWritten,
  type Item,
  type Mend,
  NO_ANSWER,
  type Script,
  splitSetting,
  type WrittenLine,
  writeAnswer,
  writePrepared,
} from '../text/index.ts';
import { openingSlide, type Session, type Slide, settingsOf } from './session.ts';

type Edit = Mend['edits'][number];
/** By the name of a setting, what follows that name on each of its lines. */
type Lines = Readonly<Record<string, readonly string[]>>;

function linesOf(slide: Slide, claims: readonly WrittenLine[]): Lines {
  const { strategy, beside, whatIf, view, exercise, graph, prepared } = settingsOf(slide);
  const lines = writePrepared(prepared);
  const implied = writePrepared({ ...prepared, branches: branchesAsWritten(claims) }).branch;
  return {
    strategy: [strategy],
    beside: [beside ?? 'none'],
    'what-if': [writeWhatIf(whatIf)],
    view: [view ?? 'none'],
    exercise: [exercise ?? 'none'],
    graph: [`${graph.terms}${graph.underLambda ? '' : ' outside'}`],
    ...lines,
    branch: same(lines.branch, implied) ? [] : lines.branch,
  };
}

const same = (a: readonly string[] = [], b: readonly string[] = []): boolean => a.join('\n') === b.join('\n');

/** The span with its line break, unless a comment shares the line. */
export function wholeLine(source: string, { from, to }: Span): Span {
  const rest = /^[ \t]*(?:\r\n?|\n|$)/.exec(source.slice(to, to + 200));
  return rest ? { from: from - indentAt(source, from).length, to: to + rest[0].length } : { from, to };
}

const indentAt = (source: string, offset: number): string =>
  /[ \t]*$/.exec(source.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';

/** `now` is what holds for an item, and `standing` what would without its own lines. */
function editsAbove(source: string, { above, start }: Item, wanted: Lines, now: Lines, standing: Lines): Edit[] {
  const changed = Object.keys(wanted).filter((name) => !same(wanted[name], now[name]));
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const textOf = (name: string): string[] => wanted[name].map((text) => `@${name} ${text}`.trimEnd());
  const edits: Edit[] = [];
  const added: string[] = [];
  for (const name of changed) {
    const own = above.lines.filter((line) => splitSetting(line)[0] === name);
    // A comment beside a setting stays there, or it would become the caption.
    const kept = wanted[name].length > 0 ? own.find((line) => wholeLine(source, line).to === line.to) : undefined;
    for (const line of own)
      edits.push(
        line === kept
          ? { from: line.from, to: line.to, insert: `${textOf(name).join(newline)} ` }
          : { ...wholeLine(source, line), insert: '' },
      );
    if (!kept && !same(wanted[name], standing[name])) added.push(...textOf(name));
  }
  const at = start - indentAt(source, start).length;
  const insert = (at === 0 || /[\r\n]/.test(source[at - 1]) ? '' : newline) + added.join(newline) + newline;
  return added.length > 0 ? [...edits, { from: at, to: at, insert }] : edits;
}

function editsOfOver({ source, over: words, definitions }: Script, choices: Session['over']): Edit[] {
  const dropped = words.filter(({ text }) => choices.get(text) === false);
  const edits = [...new Set(dropped.map(({ lineFrom }) => lineFrom))].map((from): Edit => {
    const onLine = words.filter(({ lineFrom }) => lineFrom === from);
    const kept = onLine.filter((word) => !dropped.includes(word)).map(({ text }) => text);
    const span = { from, to: onLine[onLine.length - 1].to };
    return kept.length > 0
      ? { ...span, insert: `@over ${kept.join(' ')}` }
      : { ...wholeLine(source, span), insert: '' };
  });
  const added = [...choices.keys()].filter((name) => choices.get(name) && definitions.has(name));
  const insert = `${source.endsWith('\n') ? '' : '\n'}\n@over ${added.join(' ')}\n`;
  return added.length > 0 ? [...edits, { from: source.length, to: source.length, insert }] : edits;
}

export function setUpEdits(script: Script, { slides, answers, over }: Session): Edit[] {
  const { source, terms, blanks } = script;
  const ofAnswer = ({ key, above }: Item): Lines[] =>
    [answers.get(key), above.answer, null].map((it) => writeAnswer(it ?? NO_ANSWER));
  const ofTerms = terms.flatMap((item, index) => {
    const slide = slides.get(index);
    const slidesSaid = slide ? [slide, openingSlide(item.settings), openingSlide(item.above.standing)] : [];
    const [wanted, now, standing] = ofAnswer(item).map((lines, at) => ({
      ...(slide && linesOf(slidesSaid[at], item.claims)),
      ...lines,
    }));
    return editsAbove(source, item, wanted, now, standing);
  });
  const ofBlanks = blanks.flatMap((blank) => {
    const [wanted, now, standing] = ofAnswer(blank);
    return editsAbove(source, blank, wanted, now, standing);
  });
  return [...ofTerms, ...ofBlanks, ...editsOfOver(script, over)].sort((a, b) => a.from - b.from || a.to - b.to);
}
