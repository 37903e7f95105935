// What every layer needs and the calculus does not speak of: limits, tasks, and recursion on the heap.

export { components } from './components.ts';
export { counted, formatCount, LIMITS, SizeLimitError, sizeLimitMessage, unlessTooLarge } from './limits.ts';
export { type Recursion, recurse, recurseAsTask } from './recursion.ts';
export { NONE, Table } from './table.ts';
export { finish, type Task } from './task.ts';
