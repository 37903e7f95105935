// The keys, the marks and the language, on one sheet.

import { type ReactNode, useEffect, useRef } from 'react';
import { prefer, usePreferences } from '../../shared/preferences.ts';
import { COMMANDS, type Command, keyName } from '../controls/commands.ts';

const LANGUAGE = [
  ['\\x y. t', 'λx. λy. t'],
  ['catch a. t', 'a handler; throw a t jumps to it'],
  ['[a, b]  a :: l  []  ()', 'lists and the unit'],
  ['lrec r s l', 'recursion on a list'],
  ['3  S  nrec  pred  +  *', 'unary numbers'],
  ['twice f x = f (f x)', 'a definition'],
  ['twice : (N -> N) -> N -> N', 'its signature, if you like'],
  ['let x = t in s', '(λx. s) t'],
  ['-- text', 'a comment; above a term, its caption'],
  ['t → s ↠ r ⇒ q', 'a written reduction, checked as you type; also ->, ->> and =>'],
  ['f = ?', 'a definition for students to write'],
  ['@over f', 'the blackboard steps over f'],
  ['@strategy  @view  @what-if  @exercise', 'how the next term opens; after a blank line, all below'],
];

const EXTENDED_LANGUAGE = [
  ['@language extended', 'turns all this on'],
  ['fact n = if n == 0 then 1 else …', 'a definition may use itself; so may let rec'],
  ['match l with [] -> 0 | x :: r -> x', 'the first arm that matches'],
  ['(a, b)  inl a  true', 'pairs, sums and booleans'],
  ["data T 'a = A | B 'a (T 'a)", 'a type of your own'],
  ['try t with p -> s', 'handles raise v'],
  ['+ - * / %  < <= == !=  && ||', 'numbers of up to 10,000 digits'],
];

const Phrases = ({ phrases }: { phrases: readonly string[][] }): ReactNode => (
  <dl>
    {phrases.flatMap(([code, meaning]) => [
      <dt key={code}>
        <code>{code}</code>
      </dt>,
      <dd key={`${code} means`}>{meaning}</dd>,
    ])}
  </dl>
);

const OTHER_KEYS = [
  ['1 to 9', 'Pick the redex with that number'],
  ['Tab', 'Reach every redex and control'],
  ['↑ ↓', 'Go through the parts of a diagram'],
  ['Shift click', 'Mark a redex for a parallel step'],
  ['Alt click', 'Ask about that part of the term'],
];

function Sheet(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const keys = Object.values<Command>(COMMANDS).map(({ keys: names, help }) => [names.map(keyName).join(', '), help]);
  return (
    <dialog ref={dialog} className="help" aria-labelledby="help-title" onClose={() => prefer({ helpIsOpen: false })}>
      <form method="dialog" className="pane-head">
        <h2 id="help-title">Help</h2>
        <button type="submit">Close</button>
      </form>
      <div className="columns">
        <div>
          <h3 className="heading">Marks</h3>
          <p>
            <span className="chip next">redex</span> The strategy contracts this one next.
          </p>
          <p>
            <span className="chip context">context</span> The rest of the term, waiting around it.
          </p>
          <p>
            <span className="chip other">another redex</span> Click it or its number to take it. Those under a λ show
            when you point at them.
          </p>
          <p>
            <span className="chip doomed">discarded</span> The throw is about to throw this away.
          </p>
          <p>A click on a name shows its definition, and steps over it or into it.</p>
          <h3 className="heading">Language</h3>
          <Phrases phrases={LANGUAGE} />
          <h3 className="heading">The extended language: ours</h3>
          <Phrases phrases={EXTENDED_LANGUAGE} />
          <h3 className="heading">About</h3>
          <p>
            The calculus is from Robbert Krebbers, <cite>A call-by-value λ-calculus with lists and control</cite>.
            Nothing that you type leaves this page, except in the links that you share.
          </p>
          <details>
            <summary>Licences of the libraries and the font</summary>
            <pre>{document.getElementById('notices')?.textContent}</pre>
          </details>
        </div>
        <div>
          <h3 className="heading">Keys</h3>
          <dl>
            {[...keys, ...OTHER_KEYS].flatMap(([key, help]) => [
              <dt key={key}>
                <kbd>{key}</kbd>
              </dt>,
              <dd key={`${key} does`}>{help}</dd>,
            ])}
          </dl>
        </div>
      </div>
    </dialog>
  );
}

export const HelpSheet = (): ReactNode => usePreferences(({ helpIsOpen }) => helpIsOpen) && <Sheet />;
