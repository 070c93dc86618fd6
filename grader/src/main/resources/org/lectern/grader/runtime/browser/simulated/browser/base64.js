// btoa and atob.

import { DOMException } from "./platform.js";

const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** @type {(values: number[], width: number) => string} */
function bitsOf(values, width) {
  if (values.some((value) => value < 0 || value >= 2 ** width)) {
    throw new DOMException("The string has a character that is out of range.", "InvalidCharacterError");
  }
  return values.map((value) => value.toString(2).padStart(width, "0")).join("");
}

/** @param {unknown} text */
export function btoa(text) {
  const bytes = [...String(text)].map((character) => character.charCodeAt(0));
  const digits = bitsOf(bytes, 8).replace(/.{1,6}/g, (bits) => BASE64_DIGITS[parseInt(bits.padEnd(6, "0"), 2)]);
  return digits.padEnd(Math.ceil(digits.length / 4) * 4, "=");
}

/** @param {unknown} text */
export function atob(text) {
  const digits = [...String(text).replace(/\s|=+\s*$/g, "")].map((it) => BASE64_DIGITS.indexOf(it));
  const bytes = bitsOf(digits, 6).match(/.{8}/g) ?? [];
  return bytes.map((bits) => String.fromCharCode(parseInt(bits, 2))).join("");
}
