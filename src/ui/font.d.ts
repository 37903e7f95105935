/** The page's font as a data URL. See build/font.ts. */
declare module 'virtual:font' {
  const url: string;
  export default url;
}
