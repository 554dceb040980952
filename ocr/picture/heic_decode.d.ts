interface Frame {
  width: number;
  height: number;
  decode(): Promise<{ width: number; height: number; data: Uint8ClampedArray }>;
}

declare const heic: { all(input: { buffer: Uint8Array }): Promise<Frame[] & { dispose(): void }> };
export default heic;
