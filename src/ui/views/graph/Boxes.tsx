// A small graph, with every term written out.

import { type ReactNode, useMemo } from 'react';
import { plainText } from '../../shared/diagram/box-text.ts';
import { pressable } from '../../shared/diagram/Diagram.tsx';
import { type Box, grown } from '../../shared/diagram/geometry.ts';
import { TermBox } from '../../shared/diagram/TermBox.tsx';
import { Edges } from './Edges.tsx';
import { Frayed, marksOn, NuRanks, type PictureProps, traitsOf } from './parts.tsx';

export function Boxes({ drawing, pointed, point, visit }: PictureProps): ReactNode {
  const obstacles = useMemo(() => [...drawing.boxes.values()].map((box) => grown(box, 1)), [drawing]);
  return (
    <>
      <NuRanks drawing={drawing} across={drawing.bounds} unit={1} />
      <Frayed drawing={drawing} unit={1} />
      <Edges {...{ drawing, point, obstacles }} edges={drawing.edges} />
      {[...(drawing.texts ?? [])].map(([id, text]) => {
        const { isFinal, words, className } = traitsOf(drawing, id);
        return (
          <TermBox
            key={id}
            {...{ text, isFinal, className }}
            box={drawing.boxes.get(id) as Box}
            marks={marksOn(drawing, pointed, id)}
            {...pressable(`Go to ${plainText(text)}${words}`, () => visit(id))}
          />
        );
      })}
    </>
  );
}
