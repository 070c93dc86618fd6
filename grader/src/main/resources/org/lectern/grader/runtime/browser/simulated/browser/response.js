// What fetch gives and takes, beside Headers: Response and AbortController.

import { Event, EventTarget } from "./events.js";
import { Headers } from "./pairs.js";
import { DOMException, Platform } from "./platform.js";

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
    this._text = String(body ?? "");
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
