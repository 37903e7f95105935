#!/usr/bin/env node
// The `lambda-catch` command.

import { readFileSync } from 'node:fs';
import { type Call, readCall } from './call.ts';
import { HELP } from './help.ts';
import { flush, OutputClosed, warn, write } from './output.ts';
import { Refusal } from './refusal.ts';
import { report } from './report.ts';
import { serve } from './serve.ts';

const version = (): string => JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;

async function answer(call: Call): Promise<void> {
  switch (call.kind) {
    case 'help':
      return write(HELP);
    case 'version':
      return write(`${version()}\n`);
    case 'serve':
      return serve(call.port);
    case 'command':
      return report(call);
  }
}

try {
  await answer(readCall(process.argv.slice(2)));
  flush();
} catch (error) {
  if (error instanceof Refusal) {
    process.exitCode = 2;
    warn(error.message);
  } else if (!(error instanceof OutputClosed)) throw error;
}
