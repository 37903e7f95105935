// The terms of the examples, each with the settings that the page opens it on.

import { readProgram } from '../../../src/core/reading/program.ts';
import { EXAMPLES, type Example } from '../../../src/examples/index.ts';
import { restoreSession } from '../../../src/state/link/restore.ts';
import type { Slide } from '../../../src/state/session.ts';

export function open({ title, session }: Example) {
  const { terms, definitions } = readProgram(session.source);
  const { slides } = restoreSession(session);
  return terms.map((item, index) => ({ ...item, ...(slides.get(index) as Slide), title, definitions }));
}

export const SLIDES = EXAMPLES.flatMap(open);
export type Opened = (typeof SLIDES)[number];
