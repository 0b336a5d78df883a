/** Makes the node that everything plays into. It leaves one sound as it is, and keeps a pile of them from clipping. */
export function createMixer(context: BaseAudioContext): GainNode {
  // A shaper's curve spans inputs of -1..1, so the sum is scaled into that range first.
  const headroom = 8;
  const curve = Float32Array.from({ length: 2049 }, (_, i) => 0.95 * Math.tanh((i / 1024 - 1) * headroom));
  const input = new GainNode(context, { gain: 1 / headroom });
  input.connect(new WaveShaperNode(context, { curve })).connect(context.destination);
  return input;
}
