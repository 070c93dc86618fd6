// Stands in for the network: every request gets one of the exercise's canned replies.

/** Where the page is said to be. The name is reserved, so it can never be a real site. */
export const PAGE_ADDRESS = "https://site.test/";

/** Where it is now, since a script can change that. */
export const pageAddress = { read: () => PAGE_ADDRESS };

/**
 * @typedef {object} Reply an item of replies.json
 * @property {string} url
 * @property {string} [method]
 * @property {number} [status]
 * @property {unknown} [json]
 * @property {string} [xml]
 * @property {string} [text]
 * @property {number} [delay]
 * @property {boolean} [offline]
 *
 * @typedef {object} Sent a request, as tests see it
 * @property {string} method
 * @property {string} path
 * @property {Record<string, unknown>} parameters of the query and the body
 * @property {Record<string, string>} headers
 * @property {string} body
 *
 * @typedef {object} Served
 * @property {string} url
 * @property {number} status 0 if the network is down
 * @property {string} statusText
 * @property {string} type
 * @property {string} body
 * @property {number} delay
 */

const FORM_TYPE = "application/x-www-form-urlencoded";

/** @type {Record<number, string>} */
const STATUS_TEXTS = {
  200: "OK",
  201: "Created",
  204: "No Content",
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  409: "Conflict",
  500: "Internal Server Error",
  503: "Service Unavailable",
};

export class CannedServer {
  /** @type {Reply[]} */
  replies = [];

  /**
   * @param {(work: () => void, delay: number) => unknown} later
   * @param {(request: Sent, served: Served) => void} log
   */
  constructor(later, log) {
    this.later = later;
    this.log = log;
  }

  /**
   * @param {string} method
   * @param {string} address
   * @param {Headers} headers
   * @param {unknown} body
   * @returns {Served}
   */
  serve(method, address, headers, body) {
    const url = new URL(address, pageAddress.read());
    const request = describeRequest(method.toUpperCase(), url, headers, body);
    const reply = this.replies.find((candidate) => fits(candidate, request));
    const status = reply?.offline ? 0 : (reply?.status ?? (reply ? 200 : 404));
    const served = {
      url: url.href,
      status,
      statusText: STATUS_TEXTS[status] ?? "",
      delay: reply?.delay ?? 0,
      ...contentOf(reply),
    };
    this.log(request, served);
    return served;
  }
}

/** @param {Reply | undefined} reply */
function contentOf(reply) {
  if (reply?.json !== undefined) {
    return { type: "application/json", body: JSON.stringify(reply.json) };
  }
  if (reply?.xml !== undefined) {
    return { type: "application/xml", body: reply.xml };
  }
  return { type: "text/plain", body: reply ? (reply.text ?? "") : "Not Found" };
}

/** @param {URL} url */
const pathOf = (url) => (url.href.startsWith(PAGE_ADDRESS) ? "" : url.origin) + url.pathname;

/**
 * A body counts only under its own content type, as it does for a real server.
 * @param {string} method
 * @param {URL} url
 * @param {Headers} given
 * @param {unknown} body
 * @returns {Sent}
 */
function describeRequest(method, url, given, body) {
  const headers = Object.fromEntries(given);
  let text = body === undefined || body === null ? "" : String(body);
  if (body instanceof FormData) {
    text = new URLSearchParams([...body].map(([name, value]) => [name, String(value)])).toString();
    headers["content-type"] ??= "multipart/form-data";
  } else if (body instanceof URLSearchParams) {
    headers["content-type"] ??= FORM_TYPE;
  }
  const type = headers["content-type"] ?? "";
  /** @type {Record<string, unknown>} */
  const parameters = Object.fromEntries(url.searchParams);
  if (body instanceof FormData ? type === "multipart/form-data" : type.startsWith(FORM_TYPE)) {
    Object.assign(parameters, Object.fromEntries(new URLSearchParams(text)));
  } else if (type.startsWith("application/json")) {
    try {
      Object.assign(parameters, JSON.parse(text));
    } catch {
      // A body that is not JSON has no parameters, and a test can still read it.
    }
  }
  return { method, path: pathOf(url), parameters, headers, body: text };
}

/**
 * @param {Reply} reply
 * @param {Sent} request
 */
function fits(reply, request) {
  const { path, parameters } = wantedBy(reply.url);
  return (
    (reply.method ?? "GET").toUpperCase() === request.method &&
    path === request.path &&
    parameters.every(([name, value]) => String(request.parameters[name]) === value)
  );
}

/** @type {Map<string, {path: string, parameters: [string, string][]}>} */
const wantedByUrl = new Map();

/** Reading a URL is slow in the simulated browser, so each reply's is read once. @param {string} address */
function wantedBy(address) {
  let wanted = wantedByUrl.get(address);
  if (!wanted) {
    const url = new URL(address, PAGE_ADDRESS);
    wanted = { path: pathOf(url), parameters: [...url.searchParams] };
    wantedByUrl.set(address, wanted);
  }
  return wanted;
}
