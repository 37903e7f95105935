// Traces, derivations, graphs and marks as text, LaTeX, DOT and CSV.

export { Abbreviations } from './abbreviations.ts';
export { calculusNotice } from './calculus-notice.ts';
export { DERIVATION_PACKAGES, derivationLatex, derivationLatexBody } from './derivation-latex.ts';
export { DOT_END, DOT_START, dotCluster, graphDot } from './graph-dot.ts';
export { DOCUMENT_END, documentStart } from './latex/document.ts';
export { type Marking, marksCsv, marksTable } from './marks.ts';
export { type Trace, type TraceEntry, traceRows } from './trace.ts';
export { TRACE_PACKAGES, traceLatex, traceLatexBody } from './trace-latex.ts';
export { traceText } from './trace-text.ts';
export { underlinedLines } from './underlining.ts';
export { writtenReduction } from './written-reduction.ts';
