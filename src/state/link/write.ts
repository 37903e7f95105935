// Writing the fragment of a link.

import { traitsOf } from '../../teaching/index.ts';
import { normalize, type Program } from '../../text/index.ts';
import type { Session } from '../session.ts';
import { pack } from './packing.ts';
import { saveSession } from './save.ts';
import type { SavedSession, SavedSlide } from './schema.ts';

export const NEWEST_VERSION = 3;

const STRATEGIES_OF_3 = ['textbook', 'name', 'applicative'];
const SETTING_OF_3 = new RegExp(
  String.raw`^[^\S\r\n]*@(?:beside\b|view\W+proof\b|(?:strategy|branch)\b(?:(?!--|#|//).)*(?<![\w=])(?:${STRATEGIES_OF_3.join('|')})\b)`,
  'm',
);

/** Release 1.1 knows neither `@beside`, the view `proof` nor these strategies. */
const needsVersion3 = ({ source, slides = [] }: SavedSession): boolean =>
  SETTING_OF_3.test(normalize(source).text) ||
  slides.some(
    ({ beside, view, strategy, moves = [] }) =>
      beside ||
      view === 'proof' ||
      [strategy, ...moves.map((move) => 'run' in move && move.run)].some((it) =>
        STRATEGIES_OF_3.includes(it as string),
      ),
  );

/** To release 1.0 a setting, a `?` and a claim are errors. */
function needsVersion2(
  { source, over, into, answers, exercise, slides = [] }: SavedSession,
  program?: Program | null,
): boolean {
  const isNew = (slide: SavedSlide): boolean =>
    slide.strategy === 'blackboard' ||
    slide.view === 'stack' ||
    slide.exercise !== undefined ||
    (slide.moves ?? []).some((move) => 'run' in move && move.run === 'blackboard');
  const hasNewText =
    /^[^\S\r\n]*[@＠]|^(?:(?!--|#|\/\/).)*[?↠]/mu.test(source) ||
    program?.terms.some(({ claims }) => claims.length > 0);
  return Boolean(
    over || into || answers || (traitsOf(exercise)?.linkVersion ?? 1) > 1 || slides.some(isNew) || hasNewText,
  );
}

/** Beyond this many characters, some chat and mail programs cut a link. */
export const LONG_LINK = 2000;

/** With its `#`. Rejects with a LinkError if the session is beyond the limit. */
export async function writeFragment(session: Session & { readonly program?: Program | null }): Promise<string> {
  const saved = saveSession(session);
  const version = needsVersion3(saved) ? 3 : needsVersion2(saved, session.program) ? 2 : 1;
  return `#v${version}=${await pack(JSON.stringify(saved))}`;
}
