import { all, one } from "./dom.js";
import { highlightWithin } from "./highlight.js";
import { get, post } from "./server.js";

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** The place beneath an exercise's buttons where its solution or the earlier attempts open. */
export class Drawer {
  #form;
  #exercise;
  #place;
  /** @type {HTMLElement | null} */
  #opener = null;

  /**
   * @param {HTMLFormElement} form
   * @param {string} exercise
   * @param {(files: [string, string][], answer: string) => void} reopen
   */
  constructor(form, exercise, reopen) {
    this.#form = form;
    this.#exercise = exercise;
    this.#place = one(form, ".drawer-place", HTMLElement);
    form.addEventListener("asking", () => this.#giveWay());
    form.addEventListener("click", ({ target }) => {
      const button = target instanceof Element ? target.closest("button") : null;
      const { drawer, answer = "" } = button?.dataset ?? {};
      if (drawer === "close" || (button && button === this.#opener)) {
        this.#opener?.focus();
        this.#close();
      } else if (drawer === "solution" || drawer === "attempts") {
        this.#close();
        this.#opener = button;
        this.#show(drawer === "solution" ? this.#solution([]) : get(`attempts/${path(exercise)}`));
      } else if (drawer === "give-up") {
        this.#show(this.#solution([["give-up", "yes"]]));
      } else if (drawer === "reopen") {
        const files = all(button?.closest("li") ?? this.#place, "code[data-path]", HTMLElement);
        this.#close();
        reopen(files.map((code) => [code.dataset.path ?? "", code.textContent ?? ""]), answer);
      }
    });
  }

  /** Makes room for a verdict. A solution stays, to be compared with it. */
  #giveWay() {
    if (!this.#place.querySelector(".solution")) {
      this.#close();
    }
  }

  #close() {
    this.#place.replaceChildren();
    this.#opener?.setAttribute("aria-expanded", "false");
    this.#opener = null;
  }

  /** @param {string[][]} more fields */
  #solution(more) {
    return post("solution", new URLSearchParams([["exercise", this.#exercise], ...more]));
  }

  /** @param {Promise<HTMLElement>} coming */
  async #show(coming) {
    const opener = this.#opener;
    const reply = await coming;
    if (opener !== this.#opener) {
      return;
    }
    opener?.setAttribute("aria-expanded", "true");
    this.#place.replaceChildren(reply);
    highlightWithin(reply);
    for (const time of all(reply, "time[data-local]", HTMLTimeElement)) {
      time.textContent = MOMENT.format(new Date(time.dateTime));
    }
    if (reply.dataset.gaveUp === "true") {
      this.#form.closest(".card")?.classList.add("gave-up");
    }
    reply.tabIndex = -1;
    reply.focus();
  }
}

/** @param {string} id */
function path(id) {
  return id.split("/").map(encodeURIComponent).join("/");
}
