// The grammar and the typing rules as the sheet shows them: the paper's, and then ours.

import type { TypingRuleName } from '../../../core/typing/index.ts';

export type Production = readonly [name: string, letters: string, forms: string];
export type Inference = readonly [name: TypingRuleName, premises: string[], conclusion: string];

export const GRAMMAR: Production[] = [
  ['Terms', 't, s', 'x | () | nil | (::) | lrec | λx. t | t s | catch α. t | throw α t'],
  ['Values', 'v, w', 'x | () | nil | (::) | (::) v | (::) v w | lrec | lrec v | lrec v w | λx. t'],
  ['Frames', 'E', '□ t | v □ | throw α □'],
  ['Evaluation contexts', 'K', '□ | K t | v K | throw α K | catch α. K'],
  ['Types', 'σ, τ, ρ', '⊤ | [τ] | σ → τ'],
  ['Arrow-free types', 'ψ', '⊤ | [ψ]'],
];

export const typingRules = (ψ: string): Inference[] => [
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

export const EXTENDED_GRAMMAR: Production[] = [
  ['Terms', 't, s', '… | C | op | raise | rec f x. t | match t with p → t | … | try t with p → t | …'],
  ['Values', 'v, w', '… | C v … v | op | op v | raise | rec f x. t'],
  ['Patterns', 'p', 'x | C p … p'],
  ['Frames', 'E', '… | match □ with …'],
  ['Evaluation contexts', 'K', '… | match K with … | try K with …'],
  ['Types', 'σ, τ, ρ', '… | bool | σ * τ | σ + τ | T σ … σ'],
  ['Arrow-free types', 'ψ, ε', '… | T ψ … ψ, where no declaration that T reaches has an arrow'],
];

export const EXTENDED_TYPING_RULES: Inference[] = [
  ['num', [], 'n : ℕ'],
  ['con', ['data T = … C σ … ρ …'], 'C : σ → … → ρ → T'],
  ['op', [], '(+) : ℕ → ℕ → ℕ,  (==) : ψ → ψ → bool'],
  ['raise', ['raise : ε ∈ Δ'], 'raise : ε → τ'],
  ['rec', ['Γ, f : σ → τ; Δ ⊢ λx. t : σ → τ'], 'rec f x. t : σ → τ'],
  ['match', ['Γ; Δ ⊢ t : σ', 'the pᵢ cover σ', 'Γ, pᵢ; Δ ⊢ tᵢ : τ'], 'match t with … pᵢ → tᵢ … : τ'],
  ['try', ['Γ; Δ ⊢ t : τ', 'pᵢ : ε', 'Γ, pᵢ; Δ ⊢ tᵢ : τ'], 'try t with … pᵢ → tᵢ … : τ'],
];
