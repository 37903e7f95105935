// What the page and the layout worker send each other. Flat, because deep objects do not survive the trip.

import type { Point } from '../../shared/diagram/geometry.ts';

export interface LayoutRequest {
  /** For each node: its extent along a layer, and across. */
  readonly sizes: readonly (readonly [number, number])[];
  readonly edges: readonly (readonly [number, number])[];
  readonly gap: readonly [number, number];
}

/** Layers run down the y axis. */
export interface LayoutResult {
  readonly places: readonly Point[];
  /** For each edge, the points that it passes between its ends. */
  readonly bends: readonly (readonly Point[])[];
}
