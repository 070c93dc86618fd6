// Texts as UTF-8 bytes: TextEncoder, TextDecoder and Blob.

import { missing } from "./host.js";
import { Platform } from "./platform.js";

/** @param {string} text */
export function bytesOf(text) {
  const encoded = encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD"));
  return Uint8Array.from(encoded.match(/%..|./g) ?? [], (it) =>
    it.length > 1 ? parseInt(it.slice(1), 16) : it.charCodeAt(0),
  );
}

/** @param {ArrayBuffer | ArrayBufferView} bytes */
function textOf(bytes) {
  const all = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  try {
    return decodeURIComponent(Array.from(all, (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""));
  } catch {
    throw missing("bytes that are not UTF-8");
  }
}

export class TextEncoder extends Platform {
  encoding = "utf-8";

  encode(text = "") {
    return bytesOf(String(text));
  }
}

export class TextDecoder extends Platform {
  encoding = "utf-8";

  constructor(label = "utf-8") {
    super();
    if (!/^utf-?8$/i.test(label)) {
      throw missing(`TextDecoder for ${label}`);
    }
  }

  decode(bytes = new ArrayBuffer(0)) {
    return textOf(bytes).replace(/^\uFEFF/, "");
  }
}

export class Blob extends Platform {
  type;
  _text;

  /** @param {Iterable<unknown>} parts */
  constructor(parts = [], { type = "" } = {}) {
    super();
    this.type = type.toLowerCase();
    this._text = Array.from(parts, (part) =>
      part instanceof ArrayBuffer || ArrayBuffer.isView(part) ? textOf(part) : textIn(part),
    ).join("");
  }

  get size() {
    return bytesOf(this._text).length;
  }

  async text() {
    return this._text;
  }

  async arrayBuffer() {
    return bytesOf(this._text).buffer;
  }

  /** A request turns its body into a text. @returns {string} */
  toString() {
    throw missing("a Blob in a request");
  }
}

/** @type {(body: unknown) => string} */
export const textIn = (body) => (body instanceof Blob ? body._text : String(body));
