// A derivation, drawn as in the paper: premises over a line, the rule's name beside it.

import type { ReactNode } from 'react';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { select } from '../../../state/store/looking.ts';
import { negated, restrictionText } from '../../../teaching/index.ts';
import { pointsAt, usePointer } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import type { Row } from './figure.ts';

export interface DerivationStyle {
  readonly isProof: boolean;
  /** The classes of the judgement of a subterm. */
  partOf(path: Path): string;
  /** Whether a variable that the next step replaces lies in a subterm. */
  hidesLeaf(path: Path): boolean;
  toggle(row: Row): void;
}

const Labels = ({ labels }: { labels: readonly string[] }): ReactNode =>
  labels.length > 0 && <sup>{labels.join(',')}</sup>;

function Conditions({
  row: { judgement, reading, type, premises },
  isProof,
}: {
  row: Row;
  isProof: boolean;
}): ReactNode {
  const { quoter, whatIf } = useScene();
  if (judgement.term.kind === 'throw' && !isProof) return <span>{quoter.name(judgement.path)} ∈ Δ</span>;
  if (reading.continuation !== null)
    return (
      <span className="refuted">
        [{negated(premises?.[0]?.type ?? '?')}]<Labels labels={[reading.continuation]} />
      </span>
    );
  if (reading.restricted === null || type === '?') return null;
  const { text, holds } = restrictionText(reading.restricted, type);
  return (
    <span className={holds ? 'condition' : 'condition broken'}>
      {text}
      {!holds && (whatIf.anyCatch ? ', let pass' : ' ✕')}
    </span>
  );
}

export function Derivation({ row, style }: { row: Row; style: DerivationStyle }): ReactNode {
  const { judgement, reading, gamma, delta, term, type, premises } = row;
  const [{ path, status }, { rule, labels, isAssumption }] = [judgement, reading];
  const isAt = (at: Path | null): boolean =>
    at !== null && isWithin(at, path) && !premises?.some((it) => isWithin(at, it.judgement.path));
  const isPointed = usePointer((pointer) => isAt(pointer.path));
  const isSelected = isAt(useScene().selected);
  const more = `quiet more${!premises && style.hidesLeaf(path) ? ' leaf' : ''}`;
  if (row.isStub)
    return (
      <button
        type="button"
        className={isPointed ? `${more} pointed` : more}
        aria-label={`Open the derivation of ${term}`}
        title={term}
        onClick={() => style.toggle(row)}
      >
        ⋯
      </button>
    );
  const name = (
    <>
      {rule}
      <Labels labels={labels} />
      {status === 'failed' && ' ✕'}
    </>
  );
  return (
    <div className={`inference ${status} ${style.partOf(path)}${isAssumption ? ' assumption' : ''}`}>
      <div className="premises">
        {premises?.map((premise) => <Derivation key={premise.judgement.path} row={premise} style={style} />) ?? (
          <button
            type="button"
            className={more}
            aria-label={`Open the derivation of ${term}`}
            onClick={() => style.toggle(row)}
          >
            {style.isProof && judgement.term.origin?.definition ? term : '⋯'}
          </button>
        )}
        {premises && <Conditions row={row} isProof={style.isProof} />}
      </div>
      {reading.premises.length === 0 ? (
        <span className="rule-name">{!isAssumption && name}</span>
      ) : (
        <button
          type="button"
          className="rule-name"
          aria-expanded={premises !== null}
          title={premises ? 'Fold' : 'Open'}
          onClick={() => style.toggle(row)}
        >
          {premises ? name : '▸'}
        </button>
      )}
      <button
        type="button"
        className={`conclusion${isPointed ? ' pointed' : ''}${isSelected ? ' selected' : ''}`}
        onClick={() => select(path)}
        {...pointsAt(path, null)}
      >
        {isAssumption ? (
          <>
            [{type}]<Labels labels={labels} />
          </>
        ) : style.isProof ? (
          type
        ) : (
          <>
            <span className="muted">
              {gamma}
              {gamma && delta && '; '}
              <span className="continuation">{delta}</span>
              {(gamma || delta) && ' '}⊢{' '}
            </span>
            {term}
            <span className="type"> : {type}</span>
          </>
        )}
      </button>
    </div>
  );
}
