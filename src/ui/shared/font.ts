// The monospaced font that all terms are set in. Its cells are what layouts count in.

import fontUrl from 'virtual:font';

export const FONT_FACE = `@font-face { font-family: 'Catch Mono'; src: url(${fontUrl}) format('woff2'); }`;

/** The width of a character, in ems. */
export const CELL = 1233 / 2048;
