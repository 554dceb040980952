import { Buffer } from "node:buffer";

/** One field of a Protocol Buffers message, undecoded, so that what is not understood is written back unchanged. */
export interface Field {
  id: number;
  wireType: number;
  bytes: Uint8Array;
}

const [VARINT, FIXED_64, DELIMITED] = [0, 1, 2];

export function decode(message: Uint8Array): Field[] {
  const fields: Field[] = [];
  let at = 0;
  const varint = (): number => {
    for (let value = 0, scale = 1;; scale *= 128) {
      const byte = message[at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  };
  while (at < message.length) {
    const key = varint();
    const wireType = key & 7;
    const length = wireType === DELIMITED ? varint() : wireType === FIXED_64 ? 8 : 4;
    const start = at;
    if (wireType === VARINT) varint();
    else at += length;
    fields.push({ id: key >> 3, wireType, bytes: message.subarray(start, at) });
  }
  return fields;
}

export function encode(fields: Field[]): Uint8Array {
  return Buffer.concat(fields.flatMap(({ id, wireType, bytes }) => [
    varintOf(id << 3 | wireType),
    ...(wireType === DELIMITED ? [varintOf(bytes.length)] : []),
    bytes,
  ]));
}

export function field(id: number, value: number | string | Uint8Array | Field[]): Field {
  if (typeof value === "number") return { id, wireType: VARINT, bytes: varintOf(value) };
  const bytes = typeof value === "string" ? Buffer.from(value) : Array.isArray(value) ? encode(value) : value;
  return { id, wireType: DELIMITED, bytes };
}

export function floatField(id: number, value: number): Field {
  return { id, wireType: 5, bytes: new Uint8Array(Float32Array.of(value).buffer) };
}

export function valuesOf(fields: Field[], id: number): Uint8Array[] {
  return fields.filter((field) => field.id === id).map(({ bytes }) => bytes);
}

export function stringsOf(fields: Field[], id: number): string[] {
  return valuesOf(fields, id).map((bytes) => Buffer.from(bytes).toString());
}

function varintOf(value: number): Uint8Array {
  const bytes = [];
  for (; value > 127; value >>>= 7) bytes.push(value & 127 | 128);
  return Uint8Array.of(...bytes, value);
}
