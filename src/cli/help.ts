// The text of `--help`.

import { formatCount, LIMITS } from '../core/support/index.ts';
import { DEFAULT_PORT, localAddress } from './address.ts';

export const HELP = `Step through a call-by-value λ-calculus with lists and catch/throw.

Usage:
  lambda-catch [--port N]              serve the page (port ${DEFAULT_PORT}; 0 picks one)
  lambda-catch COMMAND FILE [options]  FILE may be a link, or - for
                                       standard input

Commands, each applied to every term of the program:
  run        reduce by a strategy
               --strategy NAME               value (the default), blackboard,
                                             textbook, name, applicative,
                                             full or normal
               --max-steps N                 ${formatCount(LIMITS.steps)} by default
               --trace                       show the steps
               --format text|latex|lc        write the steps as a document, or
                                             as a written reduction
  reducts    list every term that is one step away
  type       infer the principal type
               --format latex                write the derivation as a document
  develop    take the complete development
  graph      search the reduction graph
               --max-terms N                 ${formatCount(LIMITS.graphTerms)} by default
               --format dot                  write the graph for Graphviz
  check      check the written reductions
               --answers FILE…               mark these files or links against
                                             the sheet in FILE
               --format table|csv|excel      how to write the marks
  link       make a link that opens the term in the page
               --base URL                    ${localAddress(DEFAULT_PORT)} by default
               --strategy NAME               the strategy that it opens with

Options for every command:
  --json                        one line of JSON for each term
  --what-if any-beta,any-catch  leave the paper's calculus, by one switch or both
  -h, --help                    show this text
  -v, --version                 show the version

A flag overrides a setting in the program, such as \`@strategy blackboard\`.

Exit status: 0; 1 if a term is ill-typed (type), a claim does not hold (check) or
a limit was met; 2 if the input or the call cannot be read.

Example:
  echo 'pred 3' | lambda-catch run - --trace
`;
