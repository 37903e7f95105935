// A typing derivation, drawn as in the paper: premises over a line, the rule's name beside it.

import type { ReactNode } from 'react';
import { isWithin, type Path, subterms } from '../../../core/syntax/index.ts';
import { type Assumption, assumptionsOf, type Judgement } from '../../../core/typing/index.ts';
import { select } from '../../../state/store/looking.ts';
import { assumptionText, contextsText, entriesText, entryLookedUp, type Quoter } from '../../../teaching/index.ts';
import type { TypePrinter } from '../../../text/index.ts';
import { pointsAt, usePointer } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';

export interface DerivationStyle {
  readonly quoter: Quoter;
  readonly printType: TypePrinter;
  isOpen(judgement: Judgement): boolean;
  toggle(judgement: Judgement): void;
}

const MAX_ASSUMPTIONS = 3;
/** Looking further for the entries of Γ and Δ would cost the depth of the term for each judgement. */
const MAX_SEARCHED = 60;

type Printing = Pick<DerivationStyle, 'quoter' | 'printType'>;

export const entryText = (entry: Assumption, { quoter, printType }: Printing): string =>
  assumptionText(entry, quoter, (type) => printType(type, 30));

export const termText = ({ path }: Judgement, quoter: Quoter): string => quoter.print(path, path === '' ? 56 : 30);

export function contextText(judgement: Judgement, style: Printing): string {
  const entries = assumptionsOf(judgement.context, MAX_SEARCHED);
  const textFor = (space: Assumption['space']): string =>
    entriesText(
      entries.filter((entry) => entry.space === space),
      (entry) => entryText(entry, style),
      MAX_ASSUMPTIONS,
      entryLookedUp(judgement, entries),
    );
  return contextsText(textFor('variable'), textFor('continuation'));
}

export function Derivation({ judgement, style }: { judgement: Judgement; style: DerivationStyle }): ReactNode {
  const { path, term, rule, status, type } = judgement;
  const isAxiom = subterms(term).length === 0;
  const isOpen = isAxiom || style.isOpen(judgement);
  const isAt = (at: Path | null): boolean => at !== null && (isOpen ? at === path : isWithin(at, path));
  const isPointed = usePointer((pointer) => isAt(pointer.path));
  const isSelected = isAt(useScene().selected);
  const text = termText(judgement, style.quoter);
  return (
    <div className={`inference ${status}`}>
      <div className="premises">
        {isOpen ? (
          judgement.premises().map((premise) => <Derivation key={premise.path} judgement={premise} style={style} />)
        ) : (
          <button
            type="button"
            className="quiet more"
            aria-label={`Open the derivation of ${text}`}
            onClick={() => style.toggle(judgement)}
          >
            ⋯
          </button>
        )}
        {isOpen && term.kind === 'throw' && <span>{style.quoter.name(path)} ∈ Δ</span>}
      </div>
      {isAxiom ? (
        <span className="rule-name">{status === 'failed' ? `${rule} ✕` : rule}</span>
      ) : (
        <button
          type="button"
          className="rule-name"
          aria-expanded={isOpen}
          title={isOpen ? 'Fold' : 'Open'}
          onClick={() => style.toggle(judgement)}
        >
          {status === 'failed' ? `${rule} ✕` : rule}
        </button>
      )}
      <button
        type="button"
        className={`conclusion${isPointed ? ' pointed' : ''}${isSelected ? ' selected' : ''}`}
        onClick={() => select(path)}
        {...pointsAt(path, null)}
      >
        <span className="muted">{contextText(judgement, style)} ⊢ </span>
        {text}
        <span className="type"> : {status === 'derived' ? style.printType(type, 48) : '?'}</span>
      </button>
    </div>
  );
}
