// Writing the fragment of a link.

import { traitsOf } from '../../teaching/index.ts';
import { normalize, type Program } from '../../text/index.ts';
import type { Session } from '../session.ts';
import { pack } from './packing.ts';
import { saveSession } from './save.ts';
import type { SavedSession, SavedSlide } from './schema.ts';

export const NEWEST_VERSION = 3;

const NEWEST_STRATEGIES = ['textbook', 'name', 'applicative'];
const NEWEST_SETTING = new RegExp(
  String.raw`^[^\S\r\n]*@(?:beside\b|view\W+proof\b|(?:strategy|branch)\b(?:(?!--|#|//).)*(?<![\w=])(?:${NEWEST_STRATEGIES.join('|')})\b)`,
  'm',
);

/** Release 1.1 knows neither `@beside`, the view `proof` nor these strategies. */
const needsVersion3 = ({ source, slides = [] }: SavedSession): boolean =>
  NEWEST_SETTING.test(normalize(source).text) ||
  slides.some(
    ({ beside, view, strategy, moves = [] }) =>
      beside ||
      view === 'proof' ||
      [strategy, ...moves.map((move) => 'run' in move && move.run)].some((it) =>
        NEWEST_STRATEGIES.includes(it as string),
      ),
  );

/** Version 1 wherever release 1.0 can open it. To that release a setting, a `?` and a claim are errors. */
function versionFor(
  { source, over, into, answers, exercise, slides = [] }: SavedSession,
  program?: Program | null,
): number {
  const isNew = (slide: SavedSlide): boolean =>
    slide.strategy === 'blackboard' ||
    slide.view === 'stack' ||
    slide.exercise !== undefined ||
    (slide.moves ?? []).some((move) => 'run' in move && move.run === 'blackboard');
  const hasNewText =
    /^[^\S\r\n]*[@＠]|^(?:(?!--|#|\/\/).)*[?↠]/mu.test(source) ||
    program?.terms.some(({ claims }) => claims.length > 0);
  return over || into || answers || (traitsOf(exercise)?.linkVersion ?? 1) > 1 || slides.some(isNew) || hasNewText
    ? 2
    : 1;
}

/** Beyond this many characters, some chat and mail programs cut a link. */
export const LONG_LINK = 2000;

/** With its `#`. Rejects with a LinkError if the session is beyond the limit. */
export async function writeFragment(session: Session & { readonly program?: Program | null }): Promise<string> {
  const saved = saveSession(session);
  return `#v${needsVersion3(saved) ? 3 : versionFor(saved, session.program)}=${await pack(JSON.stringify(saved))}`;
}
