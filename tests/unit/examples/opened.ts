// The terms of the examples, each with the settings that the page opens it on.

import { COURSES } from '../../../src/examples/index.ts';
import { openingSlide } from '../../../src/state/session.ts';
import { readScript } from '../../../src/text/reading/program.ts';

export const EXAMPLES = COURSES.flatMap(({ examples }) => examples);

export const SLIDES = EXAMPLES.flatMap(({ title, source }) => {
  const { terms, definitions } = readScript(source);
  return terms.map((item) => ({ ...item, ...openingSlide(item.settings), title, source, definitions }));
}).filter(({ blanks }) => blanks.length === 0);
export type Opened = (typeof SLIDES)[number];
