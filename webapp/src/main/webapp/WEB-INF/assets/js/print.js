// Paper cannot unfold a note, so the notes are unfolded for as long as printing takes.
import { all } from "./dom.js";

addEventListener("beforeprint", () => {
  const folded = all(document, ".prose details:not([open])", HTMLDetailsElement);
  folded.forEach((note) => (note.open = true));
  addEventListener("afterprint", () => folded.forEach((note) => (note.open = false)), { once: true });
});
