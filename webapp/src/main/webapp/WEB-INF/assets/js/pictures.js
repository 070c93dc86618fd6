// A diagram that is shrunk to fit a phone cannot be read. So on a narrow screen, a picture keeps the
// size that it has in a wide column, and scrolls sideways in a frame.
import { all, element } from "./dom.js";

/** Frames the author's pictures, also those of a hint or an explanation that comes later. */
export function framePictures() {
  const frameAll = () => all(document, ".prose img:not(.picture img)", HTMLImageElement).forEach(frame);
  frameAll();
  new MutationObserver(frameAll).observe(document.body, { childList: true, subtree: true });
}

/** @param {HTMLImageElement} image */
function frame(image) {
  const canvas = element("span", "picture-canvas");
  const scroller = element("span", "picture-scroller", canvas);
  const picture = element("span", "picture", scroller, element("span", "picture-cue", "Scroll sideways to see all of it."));
  const whole = image.closest("picture") ?? image;
  whole.replaceWith(picture);
  canvas.append(whole);

  const fit = () => {
    // An SVG may have no width of its own, so only laying it out tells how wide it gets.
    canvas.style.minWidth = "";
    canvas.style.minWidth = `min(var(--readable), ${image.offsetWidth}px)`;
    const scrolls = scroller.scrollWidth > scroller.clientWidth;
    picture.classList.toggle("scrolls", scrolls);
    if (scrolls) {
      scroller.tabIndex = 0;
    } else {
      scroller.removeAttribute("tabindex");
    }
  };
  image.addEventListener("load", fit);
  addEventListener("resize", fit);
  // One that is folded away has no size until it is seen.
  new IntersectionObserver(fit).observe(picture);
}
