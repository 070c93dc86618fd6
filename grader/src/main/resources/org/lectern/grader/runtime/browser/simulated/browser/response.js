// What fetch gives and takes, beside Headers: Request, Response and AbortController.

import { Blob, bytesOf, textIn } from "./bytes.js";
import { Event, EventTarget } from "./events.js";
import { FormData, Headers, URLSearchParams } from "./pairs.js";
import { DOMException, Platform } from "./platform.js";

export class Request extends Platform {
  /**
   * @param {any} input a full address, or another Request
   * @param {Record<string, any>} [options]
   */
  constructor(input, options) {
    super();
    /** @type {Record<string, any>} */
    const copied = input instanceof Request ? { ...input, body: input._body } : { url: String(input) };
    /** @type {Record<string, any>} */
    const given = { ...copied, ...options };
    /** @type {Record<string, any>} */
    const fields = {
      url: copied.url,
      method: String(given.method ?? "GET").toUpperCase(),
      headers: new Headers(given.headers),
      signal: given.signal ?? new AbortSignal(),
      _body: given.body ?? null,
    };
    if (fields._body !== null && ["GET", "HEAD"].includes(fields.method)) {
      throw new TypeError("Request with GET/HEAD method cannot have body.");
    }
    if (fields._body !== null && !(fields._body instanceof FormData) && !fields.headers.has("content-type")) {
      const type = fields._body instanceof URLSearchParams ? "application/x-www-form-urlencoded" : "text/plain";
      fields.headers.set("content-type", `${type};charset=UTF-8`);
    }
    Object.assign(this, fields);
  }

  /** @type {unknown} */
  _body;

  clone() {
    return new Request(this);
  }

  async text() {
    return String(this._body ?? "");
  }
}

export class Response extends Platform {
  bodyUsed = false;
  redirected = false;
  url = "";
  status;
  statusText;
  headers;
  _text;

  /**
   * @param {unknown} [body]
   * @param {{status?: number, statusText?: string, headers?: unknown}} [options]
   */
  constructor(body, { status = 200, statusText = "", headers } = {}) {
    super();
    this._text = textIn(body ?? "");
    this.status = status;
    this.statusText = statusText;
    this.headers = new Headers(headers);
  }

  get ok() {
    return this.status >= 200 && this.status < 300;
  }

  async text() {
    return this._take();
  }

  async json() {
    return JSON.parse(this._take());
  }

  async blob() {
    return new Blob([this._take()], { type: this.headers.get("content-type") ?? "" });
  }

  async arrayBuffer() {
    return bytesOf(this._take()).buffer;
  }

  /** @type {(value: unknown, options?: object) => Response} */
  static json(value, options) {
    return new Response(JSON.stringify(value), { headers: { "content-type": "application/json" }, ...options });
  }

  clone() {
    return Object.assign(new Response(this._text, this), { url: this.url });
  }

  _take() {
    if (this.bodyUsed) {
      throw new TypeError("The response's body has already been read.");
    }
    this.bodyUsed = true;
    return this._text;
  }
}

export class AbortSignal extends EventTarget {
  aborted = false;
  /** @type {unknown} */
  reason = undefined;

  throwIfAborted() {
    if (this.aborted) {
      throw this.reason;
    }
  }

  /** @param {unknown} reason */
  _abort(reason) {
    if (this.aborted) {
      return;
    }
    this.aborted = true;
    this.reason = reason;
    this._fire(new Event("abort"));
  }

  /** @param {unknown} [reason] */
  static abort(reason) {
    const controller = new AbortController();
    controller.abort(reason);
    return controller.signal;
  }

  /** @param {Iterable<AbortSignal>} signals */
  static any(signals) {
    const any = new AbortSignal();
    for (const signal of signals) {
      signal.addEventListener("abort", () => any._abort(signal.reason));
      if (signal.aborted) {
        any._abort(signal.reason);
      }
    }
    return any;
  }

  /** @param {number} milliseconds */
  static timeout(milliseconds) {
    const signal = new AbortSignal();
    const reason = new DOMException("signal timed out", "TimeoutError");
    setTimeout(() => signal._abort(reason), milliseconds);
    return signal;
  }
}

export class AbortController extends Platform {
  signal = new AbortSignal();

  /** @param {unknown} [reason] */
  abort(reason = new DOMException("signal is aborted without reason", "AbortError")) {
    this.signal._abort(reason);
  }
}
