// The extended language, stepped straight from its table of rules: named variables, unary numbers, no sharing.
// A term is [kind, …parts], and a pattern is a term of constructors and variables. It shares no code with the core.

const con = (name, arity) => ['con', name, arity];
const app = (head, ...args) => args.reduce((fn, arg) => ['app', fn, arg], head);
const [UNIT, NIL, CONS] = [con('()', 0), con('[]', 0), con('::', 2)];
const numeral = (n) => (n === 0 ? NIL : app(CONS, UNIT, numeral(n - 1)));
const spine = (t) => (t[0] === 'app' ? [...spine(t[1]), t[2]] : [t]);

let count = 0;
const fresh = () => `v·${count++}`;

/** From a term of the core, by its indices alone. */
export function toNaive(t, xs = [], ks = []) {
  const named = (names) => (t.index === -1 ? t.name : names[names.length - 1 - t.index]);
  const [x, y] = [fresh(), fresh()];
  switch (t.kind) {
    case 'variable':
      return ['var', named(xs)];
    case 'slot':
      return ['var', x];
    case 'apply':
      return app(toNaive(t.fn, xs, ks), toNaive(t.arg, xs, ks));
    case 'lambda':
      return ['lam', x, toNaive(t.body, [...xs, x], ks)];
    case 'rec':
      return ['rec', x, ['lam', y, toNaive(t.body.body, [...xs, x, y], ks)]];
    case 'catch':
      return ['catch', x, toNaive(t.body, xs, [...ks, x])];
    case 'throw':
      return ['throw', named(ks), toNaive(t.body, xs, ks)];
    case 'number':
      return numeral(Number(t.value));
    case 'data':
      return con(t.name, t.declared.fields.length);
    case 'operator':
      return ['op', t.name];
    case 'match':
    case 'try':
    case 'arms':
      return [t.kind, toNaive(t.left, xs, ks), toNaive(t.right, xs, ks)];
    case 'arm': {
      const pattern = toNaive(t.left);
      return ['arm', pattern, toNaive(t.right, [...xs, ...variablesOf(pattern)], ks)];
    }
    default:
      return { unit: UNIT, nil: NIL, cons: CONS }[t.kind] ?? [t.kind];
  }
}

const variablesOf = (p) =>
  p[0] === 'var' ? [p[1]] : p[0] === 'app' ? [...variablesOf(p[1]), ...variablesOf(p[2])] : [];
const mapParts = (t, change) => t.map((part) => (Array.isArray(part) ? change(part) : part));
const boundBy = (t) => (t[0] === 'arm' ? variablesOf(t[1]) : ['lam', 'rec', 'catch'].includes(t[0]) ? [t[1]] : []);

/** Gives every binder a name from `next`, and puts `values` in place of free variables. */
function rename(t, next, values = new Map(), names = new Map()) {
  if (t[0] === 'var' && values.has(t[1])) return rename(values.get(t[1]), next);
  const inner = new Map([...names, ...boundBy(t).map((name) => [name, next()])]);
  const renamed = mapParts(t, (part) => rename(part, next, values, inner));
  return ['var', 'lam', 'rec', 'catch', 'throw'].includes(t[0]) ? renamed.with(1, inner.get(t[1]) ?? t[1]) : renamed;
}

const substitute = (t, pairs) => rename(t, fresh, new Map(pairs));

export function key(t) {
  let binders = 0;
  return JSON.stringify(rename(t, () => `#${binders++}`));
}

const throwsTo = (t, k) =>
  (t[0] === 'throw' && t[1] === k) || t.some((part) => Array.isArray(part) && throwsTo(part, k));

export function isValue(t) {
  const [head, ...args] = spine(t);
  const room = { con: head[2], lrec: 2, op: 1, var: 0, lam: 0, rec: 0, raise: 0 }[head[0]];
  return args.length <= room && args.every(isValue);
}

const saturated = (v) => (spine(v)[0][0] === 'con' && spine(v).length - 1 === spine(v)[0][2] ? spine(v) : null);
const isData = (v) => saturated(v)?.slice(1).every(isData) ?? false;
export const isRaise = (t) => t[0] === 'app' && t[1][0] === 'raise' && isValue(t[2]);

function numberOf(v) {
  const [head, first, rest] = saturated(v) ?? [[]];
  return head[1] === '[]' ? 0 : head[1] === '::' && first[1] === '()' ? 1 + numberOf(rest) : Number.NaN;
}

function differs(p, v) {
  const [left, right] = [saturated(p), saturated(v)];
  return (
    Boolean(left && right) && (left[0][1] !== right[0][1] || left.slice(1).some((q, at) => differs(q, right[at + 1])))
  );
}

function bindings(p, v) {
  if (p[0] === 'var') return [[p[1], v]];
  if (!saturated(v) || differs(p, v)) return null;
  const parts = spine(p)
    .slice(1)
    .map((q, at) => bindings(q, spine(v)[at + 1]));
  return parts.includes(null) ? null : parts.flat();
}

const armsOf = (t) => (t[0] === 'arms' ? [t[1], ...armsOf(t[2])] : [t]);

const ARITHMETIC = {
  '+': (n, m) => n + m,
  '-': (n, m) => Math.max(0, n - m),
  '*': (n, m) => n * m,
  '/': (n, m) => (m ? Math.floor(n / m) : 0),
  '%': (n, m) => (m ? n % m : n),
  '<': (n, m) => n < m,
  '<=': (n, m) => n <= m,
  '>': (n, m) => n > m,
};

function delta(sign, v, w) {
  const [n, m] = [numberOf(v), numberOf(w)];
  const isEquality = sign === '==' || sign === '!=';
  if (isEquality ? !isData(v) || !isData(w) : Number.isNaN(n + m)) return null;
  const result = isEquality ? (key(v) === key(w)) === (sign === '==') : ARITHMETIC[sign](n, m);
  return typeof result === 'boolean' ? con(String(result), 0) : numeral(result);
}

/** The place of the hole, where t is a frame. */
const holeOf = (t) => (t[0] === 'app' ? (isValue(t[1]) ? 2 : 1) : { throw: 2, match: 1 }[t[0]]);

function atRoot(t, anyBeta) {
  const [kind, first, second] = t;
  const [head, ...args] = spine(t);
  const inner = t[holeOf(t)];
  const steps = [];
  const add = (rule, result) => result && steps.push({ rule, result });
  const chosen = (v) => {
    const arm = armsOf(second).find(([, pattern]) => !differs(pattern, v));
    return arm && bindings(arm[1], v) && substitute(arm[2], bindings(arm[1], v));
  };
  if (kind === 'app' && (anyBeta || isValue(second))) {
    if (first[0] === 'lam') add('beta', substitute(first[2], [[first[1], second]]));
    const unfolding = first[0] === 'rec' && [
      [first[1], first],
      [first[2][1], second],
    ];
    if (unfolding) add('rec', substitute(first[2][2], unfolding));
  }
  if (inner?.[0] === 'throw') add('throw', inner);
  if (inner && isRaise(inner)) add('raise', inner);
  if (head[0] === 'op' && args.length === 2 && args.every(isValue)) add('delta', delta(head[1], ...args));
  if (head[0] === 'lrec' && args.length === 3 && args.every(isValue)) {
    const [list, h, tail] = saturated(args[2]) ?? [[]];
    if (list[1] === '[]') add('nil', args[0]);
    if (list[1] === '::') add('cons', app(args[1], h, tail, app(first, tail)));
  }
  if (kind === 'catch') {
    const isFinishedJump = isRaise(second) || (second[0] === 'throw' && isValue(second[2]));
    if (second[0] === 'throw' && second[1] === first) add('catch1', [kind, first, second[2]]);
    else if (!throwsTo(second, first) && (isFinishedJump || isValue(second)))
      add(isFinishedJump ? 'catch2' : 'catch3', second);
  }
  if (kind === 'match' && isValue(first))
    add(`${armsOf(second).map(([, pattern]) => pattern[1])}` === 'true,false' ? 'if' : 'match', chosen(first));
  if (kind === 'try') {
    if (isRaise(first)) add('try1', chosen(first[2]));
    if (isRaise(first) && armsOf(second).every(([, pattern]) => differs(pattern, first[2]))) add('try2', first);
    if (first[0] === 'throw' && isValue(first[2])) add('try2', first);
    if (isValue(first)) add('try3', first);
  }
  return steps;
}

const inPart = (t, at, step) => ({ ...step, result: t.with(at, step.result) });

/** Outermost first, then left to right. */
export const allSteps = (t, anyBeta) => [
  ...atRoot(t, anyBeta),
  ...t.flatMap((part, at) => (Array.isArray(part) ? allSteps(part, anyBeta).map((step) => inPart(t, at, step)) : [])),
];

function value(t, anyBeta) {
  const at = holeOf(t) ?? { catch: 2, try: 1 }[t[0]];
  const inner = at && !atRoot(t, anyBeta)[0] && value(t[at], anyBeta);
  return inner ? inPart(t, at, inner) : atRoot(t, anyBeta)[0];
}

function full(t, anyBeta) {
  const at = t.findIndex((part) => Array.isArray(part) && allSteps(part, anyBeta).length > 0);
  return value(t, anyBeta) ?? (at > 0 ? inPart(t, at, full(t[at], anyBeta)) : undefined);
}

export const naiveStrategies = { value, full, normal: (t, anyBeta) => allSteps(t, anyBeta)[0] };
