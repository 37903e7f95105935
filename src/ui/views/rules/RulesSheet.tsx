// The calculus on one sheet, with the rule in use lit up.

import type { ReactNode } from 'react';
import { MOVE_TEXTS } from '../../../core/explaining/move.ts';
import { type RuleText, ruleText } from '../../../core/explaining/rule-texts.ts';
import { shownAt } from '../../../core/printing/shown.ts';
import { RULE_NAMES } from '../../../core/reduction/rules.ts';
import { TYPING_RULE_NAMES, type TypingRuleName } from '../../../core/typing/derivation.ts';
import { usePointer } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';

const GRAMMAR = [
  ['Terms', 't, s', 'x | () | nil | (::) | lrec | λx. t | t s | catch α. t | throw α t'],
  ['Values', 'v, w', 'x | () | nil | (::) | (::) v | (::) v w | lrec | lrec v | lrec v w | λx. t'],
  ['Frames', 'E', '□ t | v □ | throw α □'],
  ['Evaluation contexts', 'K', '□ | K t | v K | throw α K | catch α. K'],
  ['Types', 'σ, τ, ρ', '⊤ | [τ] | σ → τ'],
  ['Arrow-free types', 'ψ', '⊤ | [ψ]'],
];

const typingRules = (ψ: string): [TypingRuleName, string[], string][] => [
  ['var', ['x : ρ ∈ Γ'], 'x : ρ'],
  ['unit', [], '() : ⊤'],
  ['nil', [], 'nil : [σ]'],
  ['cons', [], '(::) : σ → [σ] → [σ]'],
  ['lrec', [], 'lrec : ρ → (σ → [σ] → ρ → ρ) → [σ] → ρ'],
  ['abs', ['Γ, x : σ; Δ ⊢ t : τ'], 'λx. t : σ → τ'],
  ['app', ['Γ; Δ ⊢ t : σ → τ', 'Γ; Δ ⊢ s : σ'], 't s : τ'],
  ['catch', [`Γ; Δ, α : ${ψ} ⊢ t : ${ψ}`], `catch α. t : ${ψ}`],
  ['throw', [`Γ; Δ ⊢ t : ${ψ}`, `α : ${ψ} ∈ Δ`], 'throw α t : τ'],
];

export function RulesSheet(): ReactNode {
  const { next, whatIf, nodes, exercise, strategy } = useScene();
  const { path, redex } = usePointer();
  const pointed = redex && redex !== next ? redex.rule : null;
  const chosen = next?.kind === 'step' ? next.rule : next?.kind;
  const inUse = exercise === null ? (pointed ?? chosen) : null;
  const typedBy = TYPING_RULE_NAMES[shownAt(nodes[0], path ?? '').term.kind];
  const row = (name: string, arrow: string, { label, redex: left, result, condition }: RuleText): ReactNode => (
    <p key={name} className="reduction" aria-current={name === inUse}>
      <span className={`chip ${name === inUse ? (name === chosen ? 'next' : 'other') : ''}`}>{label}</span>
      <code>
        {left} {arrow} {result}
        {condition && <span className="muted"> if {condition}</span>}
      </code>
    </p>
  );
  return (
    <section className="rules" aria-label="The rules of the calculus" tabIndex={0} translate="no">
      <h2 className="heading">Reduction, anywhere in a term</h2>
      {RULE_NAMES.map((name) => row(name, '→', ruleText(name, whatIf)))}
      {strategy === 'blackboard' && (
        <>
          <h2 className="heading">Blackboard moves: ours, made of the steps above</h2>
          {Object.entries(MOVE_TEXTS).map(([kind, text]) => row(kind, '↠', text))}
        </>
      )}
      <h2 className="heading">Grammar</h2>
      {GRAMMAR.map(([name, letters, forms]) => (
        <p key={name} className="grammar">
          <span className="muted">{name}</span>
          <code>
            {letters} ::= {forms}
          </code>
        </p>
      ))}
      <h2 className="heading">Typing</h2>
      <div className="typing-rules">
        {typingRules(whatIf.anyCatch ? 'ρ' : 'ψ').map(([name, premises, conclusion]) => (
          <div key={name} className="inference" aria-current={name === typedBy}>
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
    </section>
  );
}
