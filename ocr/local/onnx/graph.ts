import { decode, encode, type Field, field, floatField, stringsOf, valuesOf } from "./wire.ts";

// Field numbers from onnx.proto.
const MODEL = { graph: 7 };
const GRAPH = { node: 1, initializer: 5, input: 11, output: 12, shapes: 13 };
const VALUE = { name: 1, type: 2, tensor: 1, elementType: 1 };
const NODE = { input: 1, output: 2, op: 4, attribute: 5 };
const ATTRIBUTE = { name: 1, float: 2, integer: 3, tensor: 5, type: 20 };
const TENSOR = { dims: 1, type: 2, name: 8, data: 9 };
const [FLOAT, INTEGER] = [1, 2];

export interface Node {
  op: string;
  inputs: string[];
  outputs: string[];
  attributes: Field[];
}

/** The part of an ONNX model that Tasca edits: its nodes, and the constants that they use. */
export class Graph {
  nodes: Node[] = [];
  readonly #model: Field[];
  readonly #rest: Field[];
  readonly #constants = new Map<string, Field[]>();

  constructor(model: Uint8Array) {
    this.#model = decode(model);
    const graph = decode(valuesOf(this.#model, MODEL.graph)[0]);
    this.#rest = graph.filter(({ id }) => id !== GRAPH.node && id !== GRAPH.shapes);
    for (const fields of valuesOf(graph, GRAPH.node).map(decode)) {
      const [op] = stringsOf(fields, NODE.op);
      const outputs = stringsOf(fields, NODE.output);
      const attributes = fields.filter(({ id }) => id === NODE.attribute);
      if (op !== "Constant") this.nodes.push({ op, inputs: stringsOf(fields, NODE.input), outputs, attributes });
      else this.#constants.set(outputs[0], decode(valuesOf(decode(attributes[0].bytes), ATTRIBUTE.tensor)[0]));
    }
  }

  /** A copy of a constant's values. Empty when `name` is computed. */
  floats(name: string): Float32Array {
    const [bytes] = valuesOf(this.#constants.get(name) ?? [], TENSOR.data);
    return new Float32Array(new Uint8Array(bytes ?? []).buffer);
  }

  /** Replaces a constant's values, or with `dims` defines a new one. */
  setFloats(name: string, values: Float32Array, dims?: number[]): void {
    const shape = dims?.map((size) => field(TENSOR.dims, size)) ??
      this.#constants.get(name)!.filter(({ id }) => id === TENSOR.dims);
    this.#constants.set(name, [...shape, field(TENSOR.type, FLOAT), field(TENSOR.data, new Uint8Array(values.buffer))]);
  }

  /** Whether a convolution's kernel is 1 × 1. */
  isPointwise({ op, inputs }: Node): boolean {
    const dims = valuesOf(this.#constants.get(inputs[1]) ?? [], TENSOR.dims);
    return op === "Conv" && dims.length === 4 && dims.slice(2).every((size) => size[0] === 1);
  }

  /** Lets the network take a picture of any height, where the export fixed one. */
  freeInputSize(): void {
    const at = this.#rest.findIndex(({ id }) => id === GRAPH.input);
    const [name] = stringsOf(decode(this.#rest[at].bytes), VALUE.name);
    const anySize = [0, 1, 2, 3].map((axis) => field(1, [axis < 2 ? field(1, 1 + 2 * axis) : field(2, `side${axis}`)]));
    const tensor = field(VALUE.tensor, [field(VALUE.elementType, FLOAT), field(2, anySize)]);
    this.#rest[at] = field(GRAPH.input, [field(VALUE.name, name), field(VALUE.type, [tensor])]);
  }

  toBytes(): Uint8Array {
    const used = new Set(this.nodes.flatMap(({ inputs }) => inputs));
    const constants = [...this.#constants].filter(([name]) => used.has(name)).map(([name, tensor]) =>
      field(GRAPH.initializer, [...tensor.filter(({ id }) => id !== TENSOR.name), field(TENSOR.name, name)])
    );
    const nodes = this.nodes.map(({ op, inputs, outputs, attributes }) =>
      field(GRAPH.node, [
        ...inputs.map((name) => field(NODE.input, name)),
        ...outputs.map((name) => field(NODE.output, name)),
        field(NODE.op, op),
        ...attributes,
      ])
    );
    const graph = field(MODEL.graph, [...nodes, ...constants, ...this.#rest]);
    return encode([...this.#model.filter(({ id }) => id !== MODEL.graph), graph]);
  }
}

export function attribute(name: string, value: number): Field {
  const typed = Number.isInteger(value)
    ? [field(ATTRIBUTE.integer, value), field(ATTRIBUTE.type, INTEGER)]
    : [floatField(ATTRIBUTE.float, value), field(ATTRIBUTE.type, FLOAT)];
  return field(NODE.attribute, [field(ATTRIBUTE.name, name), ...typed]);
}
