// The JSON inside a link. Each version only adds to the one before. Released links must open for ever: add optional fields, and change none.

import * as v from 'valibot';
import { RULE_NAMES, STRATEGIES, SWITCHES, type SwitchName } from '../../core/reduction/index.ts';
import { EXERCISES, VIEWS } from '../../text/index.ts';
import { ZOOM_LIMITS } from '../look.ts';
import { MODES } from '../session.ts';

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const path = v.pipe(v.string(), v.regex(/^[01]*$/));
const names = v.optional(v.array(v.string()));
const redex = v.tuple([v.picklist(RULE_NAMES), path]);
/** The number of a move, from 1, and the steps taken in it. [0, 0] is the start. */
const position = v.tuple([count, count]);

/** Without `from`, a move goes on from the end of the one before. */
const from = v.optional(position);
const move = v.union([
  v.object({
    from,
    run: v.picklist(STRATEGIES),
    steps: v.pipe(count, v.minValue(1)),
    within: v.optional(path),
    skipped: v.optional(v.boolean()),
    over: names,
    into: names,
  }),
  v.object({ from, redex }),
  v.object({ from, written: count }),
  v.object({ from, parallel: v.union([v.literal('all'), v.array(redex)]) }),
]);

const slide = v.object({
  term: count,
  strategy: v.optional(v.picklist(STRATEGIES)),
  beside: v.optional(v.picklist(STRATEGIES)),
  overtime: v.optional(count),
  whatIf: v.optional(v.array(v.picklist(Object.keys(SWITCHES) as SwitchName[]))),
  view: v.optional(v.picklist(VIEWS)),
  exercise: v.optional(v.picklist(EXERCISES)),
  moves: v.optional(v.array(move)),
  at: v.optional(position),
  tip: v.optional(position),
  join: v.optional(v.pipe(v.array(position), v.maxLength(2))),
  marks: v.optional(v.array(redex)),
  marksAt: v.optional(position),
  graphTerms: v.optional(count),
  graphOutsideLambda: v.optional(v.boolean()),
  leads: v.optional(v.boolean()),
  zoom: v.optional(v.pipe(v.number(), v.minValue(ZOOM_LIMITS.least), v.maxValue(ZOOM_LIMITS.most))),
  centre: v.optional(v.tuple([v.number(), v.number()])),
  arrows: v.optional(count),
  folded: v.optional(v.array(path)),
  unfolded: v.optional(v.array(path)),
});

const savedSession = v.object({
  source: v.string(),
  term: v.optional(count),
  mode: v.optional(v.picklist(MODES)),
  exercise: v.optional(v.picklist(EXERCISES)),
  over: names,
  into: names,
  answers: v.optional(
    v.array(v.object({ key: v.string(), lines: v.array(v.string()), attempts: count, shown: count })),
  ),
  opened: v.optional(v.array(path)),
  viewsOnRequest: v.optional(v.boolean()),
  slides: v.optional(v.array(slide)),
});

export function asSavedSession(json: unknown): SavedSession | null {
  const parsed = v.safeParse(savedSession, json, { abortEarly: true });
  return parsed.success ? parsed.output : null;
}

export type SavedSession = v.InferOutput<typeof savedSession>;
export type SavedSlide = v.InferOutput<typeof slide>;
export type SavedMove = v.InferOutput<typeof move>;
export type SavedPosition = v.InferOutput<typeof position>;
export type SavedRedex = v.InferOutput<typeof redex>;
