declare module 'lerc' {
  const Lerc: {
    decode(
      input: ArrayBufferLike,
      options: { returnPixelInterleavedDims: boolean },
    ): { pixels: ArrayBufferView[]; mask?: Uint8Array | null };
  };
  export default Lerc;
}
