declare module 'virtual:epsg' {
  /** A line for each system: its code, its name and its PROJ string, with tabs between. */
  const table: string;
  export default table;
}
