import { all, announce, element } from "./dom.js";
import { highlightWithin } from "./highlight.js";
import { markSolved } from "./progress.js";
import { feedbackOn } from "./server.js";

const ASK_AGAIN_MS = 3000;
const MOST_SPOKEN = 600;

/** The place beneath an editor or a question where output and verdicts appear. */
export class Outcome {
  #place;
  #onShown;
  /** The latest request of each action that has no reply yet. @type {Map<string, {sent: string}>} */
  #pending = new Map();
  /** The reply to each action, of those whose requests overlapped. @type {Map<string, HTMLElement>} */
  #replies = new Map();

  /**
   * @param {HTMLElement} place
   * @param {(reply: HTMLElement) => void} [onShown]
   */
  constructor(place, onShown = () => {}) {
    this.#place = place;
    this.#onShown = onShown;
    all(place, ".result", HTMLElement).forEach((reply) => this.#follow(reply));
  }

  /**
   * Makes a request at once, and shows its reply. Only a repeat of one that is under way is dropped.
   * @param {() => Promise<HTMLElement>} request
   * @param {string} [action] replies to different actions that overlap, such as Run and Submit, are both shown
   * @param {string} [sent] what the request holds
   */
  async ask(request, action = "", sent = "") {
    if (this.#pending.get(action)?.sent === sent) {
      return;
    }
    if (this.#pending.size === 0) {
      this.#replies.clear();
    }
    const mine = { sent };
    this.#pending.set(action, mine);
    this.#place.ariaBusy = "true";
    this.#place.dispatchEvent(new Event("asking", { bubbles: true }));
    try {
      const reply = await this.#persist(request);
      if (this.#pending.get(action) === mine) {
        this.#replies.delete(action);
        this.show(reply, [...this.#replies.values()]);
        this.#replies.set(action, reply);
        (reply.querySelector(".headline, thead") ?? reply).scrollIntoView({ block: "nearest" });
      } else if (reply.dataset.status === "correct") {
        markSolved(this.#place);
      }
    } finally {
      if (this.#pending.get(action) === mine) {
        this.#pending.delete(action);
      }
      this.#place.ariaBusy = this.#pending.size > 0 ? "true" : null;
    }
  }

  /**
   * @param {HTMLElement} reply
   * @param {Node[]} [staying] earlier replies that it does not replace
   */
  show(reply, staying = []) {
    [...this.#place.childNodes].filter((old) => !staying.includes(old)).forEach((old) => old.remove());
    this.#place.append(reply);
    highlightWithin(reply);
    announce(spoken(reply));
    if (reply.dataset.status === "correct" || reply.dataset.status === "received") {
      markSolved(this.#place);
    }
    this.#onShown(reply);
    this.#follow(reply);
  }

  clear() {
    this.#place.replaceChildren();
  }

  /**
   * Makes a request, and again for as long as the server's database is away.
   * @param {() => Promise<HTMLElement>} request
   */
  async #persist(request) {
    let reply = await request();
    if ("passing" in reply.dataset) {
      reply.append(element("p", "", "Keep this page open: it tries again by itself."));
      this.#place.ariaBusy = null;
      this.show(reply);
    }
    while ("passing" in reply.dataset) {
      await new Promise((resolve) => setTimeout(resolve, ASK_AGAIN_MS));
      reply = await request();
    }
    return reply;
  }

  /**
   * Asks after a waiting answer for as long as it is the one shown.
   * @param {HTMLElement} reply
   */
  #follow(reply) {
    const { status, answer } = reply.dataset;
    if (status !== "waiting" || !answer) {
      return;
    }
    setTimeout(async () => {
      const latest = await feedbackOn(answer);
      if (!reply.isConnected) {
        return;
      }
      if (latest && latest.dataset.status !== "waiting") {
        this.show(latest);
      } else {
        this.#follow(reply);
      }
    }, ASK_AGAIN_MS);
  }
}

/**
 * A reply's words without its tables, which are better explored than read out.
 * @param {HTMLElement} reply
 */
function spoken(reply) {
  const parts = reply.matches("[data-spoken]")
    ? [reply]
    : all(reply, "[data-spoken], .output > .grid > figcaption", HTMLElement);
  return parts.map((part) => part.innerText).join(" ").slice(0, MOST_SPOKEN);
}
