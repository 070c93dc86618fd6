// Turns a link, a sent form or a typed address into a request to the learner's site.

const ORIGIN = "http://localhost";
/** The grader has the same limit. */
const MAX_BODY_KILOBYTES = 256;

/**
 * A GET; or, with a type and a body in URL-safe Base64, a POST.
 * @typedef {{ target: string, type?: string, body?: string }} Step
 */

/**
 * @param {import("./frame.js").Wish} wish
 * @param {string} from the target of the page that is shown
 * @returns {Step | string} the request, or why there is none
 */
export function stepFor({ href, query, type, body }, from) {
  const url = resolve(String(href), from);
  if (url?.origin !== ORIGIN) {
    return "That address is outside your site, and this page has no network.";
  }
  if (typeof query === "string") {
    url.search = query;
  }
  const target = url.pathname + url.search;
  if (!(body instanceof ArrayBuffer)) {
    return { target };
  }
  if (body.byteLength > MAX_BODY_KILOBYTES * 1024) {
    return `The form was not sent: with its files, it is larger than the limit of ${MAX_BODY_KILOBYTES} KB.`;
  }
  const base64 = base64Of(new Uint8Array(body));
  return { target, type: String(type), body: base64.replaceAll("+", "-").replaceAll("/", "_") };
}

/** @param {Uint8Array} bytes */
export function base64Of(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * @param {string} href
 * @param {string} from
 */
function resolve(href, from) {
  try {
    return new URL(href, ORIGIN + from);
  } catch {
    return null;
  }
}
