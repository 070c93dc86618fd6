// element.animate. Nothing is drawn, so an animation only takes time, and may keep its last frame.

import { Event, EventTarget } from "../browser/events.js";
import { DOMException } from "../browser/platform.js";
import { ownStyles } from "./style.js";

/** @type {ReturnType<typeof animationClass> | undefined} */
let madeAnimationClass;

/** @type {(element: import("./html-element.js").HTMLElement, keyframes: any, options: any) => unknown} */
export function animate(element, keyframes, options) {
  ownStyles.exist = true;
  const timing = typeof options === "object" && options ? options : { duration: options };
  const { duration = 0, delay = 0, iterations = 1, fill = "none", direction = "normal" } = timing;
  const end = direction === "reverse" ? 0 : -1;
  const lastFrame = Array.isArray(keyframes)
    ? keyframes.at(end)
    : Object.fromEntries(Object.entries(keyframes ?? {}).map(([name, values]) => [name, [values].flat().at(end)]));
  const kept = ["forwards", "both"].includes(fill) ? lastFrame : null;
  return new (madeAnimationClass ??= animationClass())(element, delay + duration * iterations, kept);
}

function animationClass() {
  return class Animation extends EventTarget {
    playState = "idle";
    /** @type {Function | null} */
    onfinish = null;
    /** @type {Function | null} */
    oncancel = null;
    /** @type {any} */
    _timer;
    /** @type {any} */
    _end;

    /**
     * @param {import("./html-element.js").HTMLElement} element
     * @param {number} length in milliseconds
     * @param {Record<string, unknown> | null} keptFrame
     */
    constructor(element, length, keptFrame) {
      super();
      this._element = element;
      this._length = length;
      this._keptFrame = keptFrame;
      this.addEventListener("finish", (/** @type {Event} */ event) => this.onfinish?.(event));
      this.addEventListener("cancel", (/** @type {Event} */ event) => this.oncancel?.(event));
      this.play();
    }

    get finished() {
      return this._end.promise;
    }

    play() {
      if (this.playState === "running") {
        return;
      }
      this._leave("running");
      this._element._animations.push(this);
      this._end = {};
      this._end.promise = new Promise((resolve, reject) => Object.assign(this._end, { resolve, reject }));
      this._end.promise.catch(() => {});
      if (Number.isFinite(this._length)) {
        this._timer = setTimeout(() => this.finish(), this._length);
      }
    }

    finish() {
      this._leave("finished");
      if (this._keptFrame) {
        this._element._animations.push(this);
      }
      this._end.resolve(this);
      setTimeout(() => this._fire(new Event("finish")));
    }

    cancel() {
      if (this.playState === "running") {
        this._end.reject(new DOMException("The animation was cancelled.", "AbortError"));
        setTimeout(() => this._fire(new Event("cancel")));
      }
      this._leave("idle");
    }

    /** @param {string} playState */
    _leave(playState) {
      clearTimeout(this._timer);
      this.playState = playState;
      this._element._animations = this._element._animations.filter((other) => other !== this);
    }
  };
}
