import { useEffect, useMemo, useRef, useState } from 'react';
import { attempt } from '../../../state/attempt.ts';
import { type Drawing, fittedIn, laidOut, type Plan, requestFor } from './drawing.ts';
import LayoutWorker from './layout.worker.ts?worker&inline';
import type { LayoutResult } from './layout-protocol.ts';
import { plainLayout } from './plain-layout.ts';

export interface DrawingState {
  readonly drawing: Drawing | null;
  readonly status: 'ready' | 'laying-out' | 'stopped';
  /** Lays out afresh. */
  tidy(): void;
  stop(): void;
}

/** Starting a worker takes longer than most layouts, so one that has finished is kept. */
let idleWorker: Worker | null = null;

/** Keeps a drawing of the plan: patched while it grows by little, and laid out in a worker when it grows by much. */
export function useDrawing(plan: Plan | null): DrawingState {
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [status, setStatus] = useState<DrawingState['status']>('ready');
  const [tidied, setTidied] = useState<{ plan: Plan | null } | null>(null);
  const latest = useRef<Drawing | null>(null);
  const worker = useRef<Worker | null>(null);

  // A step that adds no term or edge lets a layout that is under way go on.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the object stands for these
  const shape = useMemo(() => ({}), [plan?.explored.graph, plan?.ids.length, plan?.edges.length, tidied]);
  const underWay = useRef<{ shape: object; plan: Plan } | null>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another shape is what makes a layout useless
  useEffect(() => () => worker.current?.terminate(), [shape]);

  useEffect(() => {
    if (plan === null) return;
    if (underWay.current?.shape === shape) {
      underWay.current.plan = plan;
      return;
    }
    const show = (next: Drawing): void => {
      [latest.current, underWay.current] = [next, null];
      setDrawing(next);
      setStatus('ready');
    };
    const old = latest.current;
    // A graph that has just been completed on request will grow no more, so it gets its best layout.
    const isFinished =
      plan.explored.measures.complete &&
      !old?.explored.measures.complete &&
      plan.explored.current === old?.explored.current;
    const patched = old && tidied?.plan !== plan && !isFinished && fittedIn(plan, old);
    if (patched) return show(patched);
    const job = { shape, plan };
    const doWithout = (): void => show(laidOut(job.plan, plainLayout(requestFor(job.plan))));
    const started = idleWorker ?? attempt(() => new LayoutWorker(), null);
    if (started === null) return doWithout();
    [idleWorker, worker.current, underWay.current] = [null, started, job];
    setStatus('laying-out');
    started.onmessage = ({ data }: MessageEvent<LayoutResult>) => {
      [idleWorker, worker.current] = [started, null];
      show(laidOut(job.plan, data));
    };
    started.onerror = doWithout;
    started.postMessage(requestFor(plan));
  }, [plan, shape, tidied]);

  const stop = (): void => {
    worker.current?.terminate();
    setStatus((old) => (old === 'laying-out' ? 'stopped' : old));
  };
  return { drawing, status, tidy: () => setTidied({ plan }), stop };
}
