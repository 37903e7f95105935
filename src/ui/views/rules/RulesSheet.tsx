// The calculus on one sheet, with the rule in use lit up.

import type { ReactNode } from 'react';
import { EXTENDED_RULE_NAMES, PAPER_RULE_NAMES, takesMoves } from '../../../core/reduction/index.ts';
import { isExtended } from '../../../core/syntax/index.ts';
import { TYPING_RULE_NAMES } from '../../../core/typing/index.ts';
import { MOVE_TEXTS, type RuleText, ruleText, SECOND_CLAUSES } from '../../../teaching/index.ts';
import { shownAt } from '../../../text/index.ts';
import { usePointer } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import {
  EXTENDED_GRAMMAR,
  EXTENDED_TYPING_RULES,
  GRAMMAR,
  type Inference,
  type Production,
  typingRules,
} from './definitions.ts';

const Grammar = ({ productions }: { productions: readonly Production[] }): ReactNode =>
  productions.map(([name, letters, forms]) => (
    <p key={name} className="grammar">
      <span className="muted">{name}</span>
      <code>
        {letters} ::= {forms}
      </code>
    </p>
  ));

const Inferences = ({ rules, inUse }: { rules: readonly Inference[]; inUse: string }): ReactNode => (
  <div className="typing-rules">
    {rules.map(([name, premises, conclusion]) => (
      <div key={name} className="inference" aria-current={name === inUse}>
        <div className="premises">
          {premises.map((premise) => (
            <span key={premise}>{premise}</span>
          ))}
        </div>
        <span className="rule-name">{name}</span>
        <span className="conclusion">Γ; Δ ⊢ {conclusion}</span>
      </div>
    ))}
  </div>
);

export function RulesSheet(): ReactNode {
  const { next, whatIf, nodes, exercise, strategy, definitions } = useScene();
  const hasOurs = isExtended(definitions);
  const { path, redex } = usePointer();
  const pointed = redex && redex !== next ? redex.rule : null;
  const chosen = next?.kind === 'step' ? next.rule : next?.kind;
  const inUse = exercise === null ? (pointed ?? chosen) : null;
  const typedBy = TYPING_RULE_NAMES[shownAt(nodes[0], path ?? '').term.kind];
  const row = (name: string, arrow: string, { label, redex: left, result, condition }: RuleText): ReactNode => (
    <p key={left} className="reduction" aria-current={name === inUse}>
      <span className={`chip ${name === inUse ? (name === chosen ? 'next' : 'other') : ''}`}>{label}</span>
      <code>
        {left} {arrow} {result}
        {condition && <span className="muted"> if {condition}</span>}
      </code>
    </p>
  );
  return (
    <section className="rules" aria-label="The rules of the calculus" tabIndex={0} translate="no">
      <h2 className="heading">{hasOurs ? 'The paper’s rules' : 'Reduction'}, anywhere in a term</h2>
      {PAPER_RULE_NAMES.map((name) => row(name, '→', ruleText(name, whatIf)))}
      {hasOurs && (
        <>
          <h2 className="heading">The extended language: ours</h2>
          {[...EXTENDED_RULE_NAMES, 'catch2' as const].flatMap((name) => [
            name !== 'catch2' && row(name, '→', ruleText(name, whatIf)),
            name in SECOND_CLAUSES && row(name, '→', SECOND_CLAUSES[name as keyof typeof SECOND_CLAUSES]),
          ])}
          <p className="muted">
            The paper proves nothing about these. A well-typed term may now loop, or end as an uncaught raise.
          </p>
        </>
      )}
      {takesMoves(strategy) && (
        <>
          <h2 className="heading">Blackboard moves: ours, made of the steps above</h2>
          {Object.entries(MOVE_TEXTS).map(([kind, text]) => row(kind, '↠', text))}
        </>
      )}
      <h2 className="heading">Grammar</h2>
      <Grammar productions={GRAMMAR} />
      {hasOurs && <h2 className="heading">Grammar: ours</h2>}
      {hasOurs && <Grammar productions={EXTENDED_GRAMMAR} />}
      <h2 className="heading">Typing</h2>
      <Inferences rules={typingRules(whatIf.anyCatch ? 'ρ' : 'ψ')} inUse={typedBy} />
      {hasOurs && <h2 className="heading">Typing: ours</h2>}
      {hasOurs && <Inferences rules={EXTENDED_TYPING_RULES} inUse={typedBy} />}
    </section>
  );
}
