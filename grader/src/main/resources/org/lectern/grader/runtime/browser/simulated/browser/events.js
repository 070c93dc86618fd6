// Events, with capturing, bubbling and handlers such as onclick.

import { Platform } from "./platform.js";

const [CAPTURING, AT_TARGET, BUBBLING] = [1, 2, 3];

export class Event extends Platform {
  /** @type {any} */
  target = null;
  /** @type {any} */
  currentTarget = null;
  eventPhase = 0;
  defaultPrevented = false;
  isTrusted = false;
  cancelBubble = false;
  timeStamp = performance.now();
  type;
  bubbles;
  cancelable;
  _stoppedAtOnce = false;
  /** @type {EventTarget[]} */
  _path = [];

  /**
   * @param {string} type
   * @param {Record<string, unknown>} [options]
   */
  constructor(type, options = {}) {
    super();
    this.type = String(type);
    this.bubbles = Boolean(options.bubbles);
    this.cancelable = Boolean(options.cancelable);
  }

  get srcElement() {
    return this.target;
  }

  get returnValue() {
    return !this.defaultPrevented;
  }

  set returnValue(proceed) {
    if (!proceed) {
      this.preventDefault();
    }
  }

  preventDefault() {
    if (this.cancelable) {
      this.defaultPrevented = true;
    }
  }

  stopPropagation() {
    this.cancelBubble = true;
  }

  stopImmediatePropagation() {
    this.cancelBubble = this._stoppedAtOnce = true;
  }

  composedPath() {
    return [...this._path];
  }
}

/**
 * A subclass of Event with these fields. They are defined on first use, since every test starts a
 * new window, and most use few kinds of event.
 * @param {string} name
 * @param {Record<string, unknown>} fields with their defaults
 * @param {typeof Event} [parent]
 */
export function eventClass(name, fields, parent = Event) {
  let defined = false;
  const subclass = class extends parent {
    /** @type {Record<string, unknown>} */
    #given;

    /**
     * @param {string} type
     * @param {Record<string, unknown>} [options]
     */
    constructor(type, options) {
      super(type, options);
      this.#given = { ...options };
      if (!defined) {
        defined = true;
        for (const field of Object.keys(fields)) {
          Object.defineProperty(subclass.prototype, field, {
            get() {
              return this.#given[field] ?? fields[field];
            },
          });
        }
      }
    }
  };
  return Object.defineProperty(subclass, "name", { value: name });
}

export const CustomEvent = eventClass("CustomEvent", { detail: null });

/**
 * @typedef {object} Listener
 * @property {string} type
 * @property {any} callback
 * @property {boolean} capture
 * @property {boolean} [once]
 * @property {boolean} [removed]
 * @property {unknown} [handler] the value of a property such as onclick
 *
 * @typedef {boolean | {capture?: boolean, once?: boolean, signal?: EventTarget & {aborted: boolean}} | null} Options
 */

/** What `window.event` gives. @type {{event: Event | undefined}} */
export const dispatching = { event: undefined };

/** The types that have ever had a listener. Any other event need not travel. @type {Set<string>} */
const heardTypes = new Set();

/** Making an event is slow, and typing makes many. @param {string} type */
export const isHeard = (type) => heardTypes.has(type);

/** @param {Options} [options] */
const captures = (options) => Boolean(typeof options === "object" ? options?.capture : options);

export class EventTarget extends Platform {
  /** Replaced, never changed, so that a dispatch keeps the list it began with. @type {Listener[]} */
  _listeners = [];

  /** @type {(type: string, callback: unknown, options?: Options) => void} */
  addEventListener(type, callback, options) {
    if (callback === null || callback === undefined) {
      return;
    }
    if (Object(callback) !== callback) {
      throw new TypeError("addEventListener: parameter 2 is not a function.");
    }
    const target = this ?? globalThis;
    const capture = captures(options);
    if (findListener(target, type, callback, capture)) {
      return;
    }
    const { once, signal } = (typeof options === "object" && options) || {};
    if (signal?.aborted) {
      return;
    }
    const listener = { type: String(type), callback, capture, once };
    addListener(target, listener);
    signal?.addEventListener("abort", () => dropListener(target, listener));
  }

  /** @type {(type: string, callback: unknown, options?: Options) => void} */
  removeEventListener(type, callback, options) {
    const target = this ?? globalThis;
    const listener = findListener(target, type, callback, captures(options));
    if (listener) {
      dropListener(target, listener);
    }
  }

  /** @param {Event} event */
  dispatchEvent(event) {
    if (!(event instanceof Event)) {
      throw new TypeError("dispatchEvent needs an Event.");
    }
    return (this ?? globalThis)._dispatch(event);
  }

  /** @param {Event} event */
  _dispatch(event) {
    event.target = this;
    if (heardTypes.has(event.type)) {
      this._propagate(event);
    }
    event.cancelBubble = event._stoppedAtOnce = false;
    return !event.defaultPrevented;
  }

  /** @param {Event} event */
  _propagate(event) {
    const path = event._path;
    for (let /** @type {EventTarget | null} */ at = this; at; at = at._eventParent()) {
      path.push(at);
    }
    for (let i = path.length - 1; i >= 0; i--) {
      if (path[i]._listeners.length > 0) {
        notify(path[i], event, true);
      }
    }
    for (let i = 0; i < (event.bubbles ? path.length : 1); i++) {
      if (path[i]._listeners.length > 0) {
        notify(path[i], event, false);
      }
    }
    event.currentTarget = null;
    event.eventPhase = 0;
    event._path = [];
  }

  /**
   * Dispatches an event of the browser's own.
   * @param {Event} event
   */
  _fire(event) {
    event.isTrusted = true;
    return this._dispatch(event);
  }

  /** @returns {EventTarget | null} */
  _eventParent() {
    return null;
  }

  /** @param {string} type */
  _handler(type) {
    return this._listeners.find((it) => it.type === type && it.handler)?.handler ?? null;
  }

  /** @type {(type: string, handler: unknown) => void} */
  _setHandler(type, handler) {
    const present = this._listeners.find((it) => it.type === type && it.handler);
    if (typeof handler !== "function") {
      if (present) {
        dropListener(this, present);
      }
    } else if (present) {
      present.handler = handler;
    } else {
      /** @type {Listener} */
      const listener = { type, handler, capture: false, callback: null };
      listener.callback = (/** @type {Event} */ event) => runHandler(this, listener.handler, event);
      addListener(this, listener);
    }
  }
}

/** @type {(target: any, handler: any, event: any) => void} */
function runHandler(target, handler, event) {
  if (target === globalThis && event.type === "error") {
    const { message, filename, lineno, colno, error } = event;
    if (handler.call(target, message, filename, lineno, colno, error) === true) {
      event.preventDefault();
    }
  } else if (handler.call(target, event) === false) {
    event.preventDefault();
  }
}

/** @type {(on: EventTarget, type: string, callback: unknown, capture: boolean) => Listener | undefined} */
const findListener = (on, type, callback, capture) =>
  on._listeners.find((it) => it.type === type && it.callback === callback && it.capture === capture);

/** @type {(target: EventTarget, listener: Listener) => void} */
function addListener(target, listener) {
  heardTypes.add(listener.type);
  target._listeners = [...target._listeners, listener];
}

/** @type {(target: EventTarget, listener: Listener) => void} */
function dropListener(target, listener) {
  listener.removed = true;
  target._listeners = target._listeners.filter((other) => other !== listener);
}

/** @type {(target: EventTarget, event: Event, capture: boolean) => void} */
function notify(target, event, capture) {
  if (event.cancelBubble) {
    return;
  }
  event.currentTarget = target;
  event.eventPhase = target === event.target ? AT_TARGET : capture ? CAPTURING : BUBBLING;
  const outer = dispatching.event;
  const { type } = event;
  for (let i = 0, listeners = target._listeners; i < listeners.length; i++) {
    const listener = listeners[i];
    if (listener.type !== type || listener.capture !== capture || listener.removed) {
      continue;
    }
    if (listener.once) {
      dropListener(target, listener);
    }
    dispatching.event = event;
    try {
      if (typeof listener.callback === "function") {
        listener.callback.call(target, event);
      } else {
        listener.callback.handleEvent?.(event);
      }
    } catch (error) {
      reportError(error);
    }
    if (event._stoppedAtOnce) {
      break;
    }
  }
  dispatching.event = outer;
}
