// The strongly connected components of a graph, by Tarjan's algorithm without the call stack.

/** Nodes are 0 to count - 1, and `successor` gives the nth of a node. A component comes after all that it leads to. */
export function components(count: number, successor: (id: number, nth: number) => number | undefined): number[][] {
  const [number, low, nextEdge] = [0, 0, 0].map(() => new Int32Array(count));
  const placed = new Uint8Array(count);
  const [found, waiting] = [[] as number[][], [] as number[]];
  let visited = 0;
  for (let root = 0; root < count; root++) {
    const trail = number[root] ? [] : [root];
    while (trail.length > 0) {
      const id = trail[trail.length - 1];
      if (!number[id]) {
        number[id] = low[id] = ++visited;
        waiting.push(id);
      }
      const to = successor(id, nextEdge[id]);
      if (to === undefined) {
        trail.pop();
        if (low[id] !== number[id]) continue;
        const component = waiting.splice(waiting.lastIndexOf(id));
        for (const member of component) placed[member] = 1;
        found.push(component);
      } else if (!number[to]) trail.push(to);
      else {
        if (!placed[to]) low[id] = Math.min(low[id], low[to]);
        nextEdge[id]++;
      }
    }
  }
  return found;
}
