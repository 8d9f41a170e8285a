declare module 'virtual:kernels' {
  /** The compiled WebAssembly, in base 64. */
  const binary: string;
  export default binary;
}
