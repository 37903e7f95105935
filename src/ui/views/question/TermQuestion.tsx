// A question about the term as a whole: its type, or its reduction written out.

import { type ReactNode, use } from 'react';
import { takesMoves } from '../../../core/reduction/index.ts';
import { giveVerdict, keepText } from '../../../state/store/exercising.ts';
import {
  type Marked,
  markReduction,
  markType,
  NO_TYPE,
  reductionInWords,
  strategyText,
  typeInWords,
  withNextLine,
} from '../../../teaching/index.ts';
import { SheetContext, useScene } from '../../shared/scene.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { NextQuestion } from './NextQuestion.tsx';
import { Footer, Judged, Prompt, ShowAnswer } from './parts.tsx';

export function TermQuestion({ kind }: { kind: 'type' | 'reduction' }): ReactNode {
  const { stage, verdict, strategy, whatIf, nodes, definitions, quoter } = useScene();
  const { key, text, stands } = use(SheetContext);
  const [{ term }, way] = [stage, { strategy, whatIf, definitions }];
  const isType = kind === 'type';
  const judge = (marked: Marked, given: string | null): void =>
    giveVerdict({ ...marked, misses: 0, isShown: given === null }, given);
  const by = takesMoves(strategy)
    ? `in ${strategy} moves`
    : `by the strategy ${strategyText(strategy, whatIf).label.toLowerCase()}`;
  const isOver = verdict?.isRight === true || stands();
  return (
    <div className="card-note">
      <Prompt
        text={
          isType
            ? 'What is its principal type?'
            : `Write out the reduction ${strategy === 'value' && !whatIf.anyBeta ? 'by value' : by}, a term on each line.`
        }
      />
      <AnswerForm
        label={isType ? 'The type' : 'The reduction'}
        initial={text}
        hasLines={!isType}
        rows={isType ? 1 : 3}
        symbols={isType ? ['→', 'ℕ', '⊤'] : ['λ', 'α']}
        helper={
          isType
            ? { label: 'No type', change: () => NO_TYPE, checks: true }
            : {
                label: 'Copy line',
                change: (given) => withNextLine(given, quoter.print('', 2000, { abridges: false })),
              }
        }
        onCheck={(given) => judge((isType ? markType : markReduction)(term, given, way), given)}
        onLeave={(given) => keepText(key, given)}
      />
      {verdict?.isShown && !isType && <pre translate="no">{reductionInWords(term, way).join('\n')}</pre>}
      <Judged verdict={verdict} />
      <Footer nodes={nodes} definitions={definitions}>
        {isOver ? (
          <NextQuestion />
        ) : (
          <ShowAnswer onClick={() => judge({ isRight: true, reason: isType ? typeInWords(term, way) : '' }, null)} />
        )}
      </Footer>
    </div>
  );
}
