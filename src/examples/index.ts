// The two courses. Each example is a plain program, whose first line is its title.

const FILES = import.meta.glob<string>('./*/*.lc', { query: '?raw', import: 'default', eager: true });

export interface Example {
  readonly title: string;
  readonly source: string;
}

const examplesIn = (folder: string): Example[] =>
  Object.keys(FILES)
    .filter((path) => path.startsWith(`./${folder}/`))
    .sort()
    .map((path) => ({ title: FILES[path].slice('-- '.length, FILES[path].search(/[\r\n]/)), source: FILES[path] }));

export const COURSES = [
  { title: 'The paper, section by section', examples: examplesIn('paper') },
  { title: 'Control in the extended language', examples: examplesIn('control') },
];
