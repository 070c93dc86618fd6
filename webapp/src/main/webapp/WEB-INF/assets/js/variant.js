import { one } from "./dom.js";
import { Outcome } from "./outcome.js";
import { fieldsOf, post } from "./server.js";

/**
 * Wires up a card's "Another variant". The page is loaded again, since all of the card can differ.
 * @param {HTMLButtonElement} button
 */
export function offerAnotherVariant(button) {
  const form = button.form;
  if (!form) {
    return;
  }
  button.addEventListener("click", async () => {
    const task = [...fieldsOf(form)].filter(([name]) => name === "exercise" || name === "question");
    button.disabled = true;
    const reply = await post("variant", new URLSearchParams(task));
    button.disabled = false;
    if (reply.dataset.changed) {
      history.replaceState(null, "", `#${form.closest(".card")?.id ?? ""}`);
      location.reload();
    } else {
      new Outcome(one(form, ".outcome", HTMLElement)).show(reply);
    }
  });
}
