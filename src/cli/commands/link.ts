// `link`: an address that opens the page on a term.

import { formatCount } from '../../core/support/index.ts';
import { LinkError } from '../../state/link/link-error.ts';
import { LONG_LINK, writeFragment } from '../../state/link/write.ts';
import { openingSlide, sessionOf } from '../../state/session.ts';
import type { Command } from '../command.ts';
import { writeJsonLine } from '../json.ts';
import { write } from '../output.ts';

export const command: Command = {
  async answer({ input, index, span, settings, call: { base, strategy, whatIf, output } }) {
    try {
      const slide = { ...(input.session?.slides.get(index) ?? openingSlide(settings)), strategy, whatIf };
      const session = { ...sessionOf(input.program.source, index, slide), over: input.session?.over ?? new Map() };
      const link = base + (await writeFragment({ ...session, program: input.program }));
      if (output === 'json') writeJsonLine({ link });
      else write(`${link}\n`);
      if (link.length > LONG_LINK) {
        const risk = `Some chat and mail programs cut links longer than ${formatCount(LONG_LINK)}.`;
        input.remark(span, `warning: This link has ${formatCount(link.length)} characters. ${risk}`);
      }
      return null;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      if (output === 'json') writeJsonLine({ link: null });
      else write('(no link)\n');
      return error.message;
    }
  },
};
