import { attribute, Graph, type Node } from "./graph.ts";

const SCALED_CONVOLUTION = "Conv Mul Add";
const SCALED_HARD_SWISH = "Add Clip Mul Div Mul Add";

/**
 * The same network in fewer steps. PP-OCRv4 is exported with eight element-wise nodes after each convolution, in a
 * form that ONNX Runtime cannot fuse, so it also changes the tensor's memory layout twice a layer.
 */
export function fused(model: Uint8Array): Uint8Array {
  const graph = new Graph(model);
  const pending = graph.nodes;
  const take = (ops: string): Node[] | undefined => {
    const count = ops.split(" ").length;
    return pending.slice(0, count).map(({ op }) => op).join(" ") === ops ? pending.splice(0, count) : undefined;
  };
  graph.nodes = [];
  while (pending.length) {
    const block = take(SCALED_CONVOLUTION);
    const node = block ? withScaleInWeights(graph, block) : pending.shift()!;
    const activation = block && take(SCALED_HARD_SWISH);
    graph.nodes.push(node, ...activation ? hardSwish(graph, node, activation, pending) : []);
  }
  graph.freeInputSize();
  return graph.toBytes();
}

function withScaleInWeights(graph: Graph, [convolution, multiply, add]: Node[]): Node {
  const [[scale], [shift]] = [graph.floats(multiply.inputs[0]), graph.floats(add.inputs[1])];
  const [, weights, biases] = convolution.inputs;
  graph.setFloats(weights, graph.floats(weights).map((weight) => weight * scale));
  graph.setFloats(biases, graph.floats(biases).map((bias) => bias * scale + shift));
  return { ...convolution, outputs: add.outputs };
}

/** The activation in the form that ONNX Runtime merges into the convolution before it. */
function hardSwish(graph: Graph, convolution: Node, activation: Node[], later: Node[]): Node[] {
  const [multiply, add] = activation.slice(-2);
  const [[scale], [shift]] = [graph.floats(multiply.inputs[0]), graph.floats(add.inputs[1])];
  const [[input], [output]] = [convolution.outputs, add.outputs];
  const swish = (result: string): Node[] => [
    { op: "HardSigmoid", inputs: [input], outputs: [`${input}.gate`], attributes: [attribute("alpha", 1 / 6)] },
    { op: "Mul", inputs: [input, `${input}.gate`], outputs: [result], attributes: [] },
  ];
  const users = later.filter(({ inputs }) => inputs.includes(output));
  if (users.length === 1 && graph.isPointwise(users[0])) {
    absorb(graph, users[0], scale, shift);
    return swish(output);
  }
  // A wider kernel pads with zeros, which must not be shifted. A convolution per channel keeps the memory layout.
  const channels = graph.floats(convolution.inputs[2]).length;
  const inputs = [`${input}.swish`, `${input}.scale`, `${input}.shift`];
  graph.setFloats(inputs[1], new Float32Array(channels).fill(scale), [channels, 1, 1, 1]);
  graph.setFloats(inputs[2], new Float32Array(channels).fill(shift), [channels]);
  return [...swish(inputs[0]), { op: "Conv", inputs, outputs: [output], attributes: [attribute("group", channels)] }];
}

/** Makes a 1 × 1 convolution scale and shift its own input. */
function absorb(graph: Graph, { inputs }: Node, scale: number, shift: number): void {
  const [weights, biases] = [graph.floats(inputs[1]), graph.floats(inputs[2])];
  const perOutput = weights.length / biases.length;
  const total = (row: number): number =>
    weights.subarray(row * perOutput, (row + 1) * perOutput).reduce((sum, weight) => sum + weight);
  graph.setFloats(inputs[2], biases.map((bias, row) => bias + shift * total(row)));
  graph.setFloats(inputs[1], weights.map((weight) => weight * scale));
}
