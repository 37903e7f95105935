// An answer gets one verdict, however it is spelt and whichever way it comes.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../src/core/support/task.ts';
import { linksIn } from '../../src/state/link/find.ts';
import { writeFragment } from '../../src/state/link/write.ts';
import { sessionOf } from '../../src/state/session.ts';
import { setUpEdits } from '../../src/state/set-up.ts';
import { answersHandedIn, answersIn } from '../../src/teaching/marking/handed-in.ts';
import { markSheet } from '../../src/teaching/marking/mark-sheet.ts';
import { pagesOf } from '../../src/teaching/marking/sheet.ts';
import { withEdits } from '../../src/text/reading/errors.ts';
import { readScript } from '../../src/text/reading/program.ts';
import { fromChoices } from '../support/arbitraries.ts';

const START = 'catch a. (\\x. S x) (throw a 1)';
const sheet = readScript(`@exercise reduction
${START}

@exercise term
(\\y. y) 2

@exercise type
\\f. f ()

add : N -> N -> N
add = ?
add 1 2 ->> 3
`);
const pages = pagesOf(sheet);

function reduction(pick, isRight) {
  const steps = [
    ['throw', 'catch a. throw a 1'],
    ['catch1', 'catch α. 1'],
    ['catch3', isRight ? '1' : '2'],
  ];
  const arrow = pick(['->', '→', '-->', '=', '⟶', '~>', '']);
  const withRule =
    arrow === '' || arrow === '='
      ? (_, term) => `${arrow} ${term}`.trim()
      : pick([
          (_, term) => `${arrow} ${term}`,
          (rule, term) => `${arrow}${rule} ${term}`,
          (rule, term) => `${arrow} ${rule} ${term}`,
          (rule, term) => `${arrow} ${term} (${rule})`,
          (rule, term) => `${arrow} ${term}  -- by ${rule}`,
        ]);
  const lines = [
    ...pick([[], [START]]),
    ...steps.map(([rule, term]) => withRule(rule, term)),
    ...(isRight ? pick([[], [`${arrow} () :: 0`.trim()]]) : []),
  ];
  const numbered = pick([(line) => line, (line, at) => `${at + 1}. ${line}`, (line, at) => `(${at + 1}) ${line}`]);
  return lines.map(numbered).join('\n');
}

const SPELLINGS = [
  reduction,
  (pick, isRight) =>
    pick(['#', '→ #', '--> #', '= #', '→ β #', '→β #', '→ # (β)', '(λz. z) 2 → #', '`#`', '#.']).replace(
      '#',
      isRight ? pick(['2', 'S 1']) : '3',
    ),
  (pick, isRight) =>
    pick(['', '∀a. ', 'forall a. ', 'λf. f () : ']) +
    `(${pick(['T', '⊤', 'unit', '()'])} > V) > ${isRight ? 'V' : 'N'}`
      .replaceAll('>', pick(['->', '→', '-->']))
      .replaceAll('V', pick(["'a", '‘a', '’b', 'a', 'α', 'A'])),
  (pick, isRight) =>
    pick(['', 'add : N -> N -> N\n', 'add :: Nat -> Nat -> Nat\n']) +
    pick(['add a b = #', 'add = \\a b. #', 'λa b. #', '= λa b. #', 'add a b = # -- easy']).replace(
      '#',
      isRight ? 'a + b' : 'a * b',
    ),
];

const verdictsOn = (answers) =>
  finish(markSheet(sheet, pages, answers)).map(({ verdict, unreadable }) => (unreadable ? 'unreadable' : verdict));

test('the page, a link in a mail and a file give the same marks', async () => {
  const students = fromChoices((pick) =>
    SPELLINGS.map((spell) => {
      const isRight = pick([true, true, false]);
      return { isRight, text: spell(pick, isRight) };
    }),
  );
  for (const given of fc.sample(students, { numRuns: 150, seed: 23 })) {
    const answers = new Map(
      pages.map(({ key }, at) => [key, { lines: given[at].text.split('\n'), attempts: 1, shown: 0 }]),
    );
    const session = { ...sessionOf(sheet.source), answers };
    const [{ session: sent }] = await linksIn(`Hello,\n<https://example.org/${await writeFragment(session)}>.\nBye`);
    const file = withEdits(sheet.source, setUpEdits(sheet, session));
    const ways = [
      answers,
      answersHandedIn(sent.source, sheet, sent.answers).answers,
      answersHandedIn(file, sheet).answers,
      answersIn(readScript(file)),
    ];
    expect(ways.map(verdictsOn), JSON.stringify(given)).toEqual(
      ways.map(() => given.map(({ isRight }) => (isRight ? 'right' : 'wrong'))),
    );
  }
});
