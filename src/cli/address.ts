// Where the page is served, and so where links point by default.

export const DEFAULT_PORT = 8642;

export const localAddress = (port: number): string => `http://localhost:${port}/`;
