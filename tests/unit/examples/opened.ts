// The terms of the examples, each with the settings that the page opens it on.

import { readScript } from '../../../src/core/reading/program.ts';
import { COURSES } from '../../../src/examples/index.ts';
import { openingSlide } from '../../../src/state/session.ts';

export const EXAMPLES = COURSES.flatMap(({ examples }) => examples);

export const SLIDES = EXAMPLES.flatMap(({ title, source }) => {
  const { terms, definitions } = readScript(source);
  return terms.map((item) => ({ ...item, ...openingSlide(item.settings), title, source, definitions }));
}).filter(({ blanks }) => blanks.length === 0);
export type Opened = (typeof SLIDES)[number];
