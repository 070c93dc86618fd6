// A method with no return gives undefined, so nothing can be chained after it. End each with return this.
function $(selector) {
  const elements = document.querySelectorAll(selector);
  return {
    text(words) {
      for (const element of elements) element.textContent = words;
      return this;
    },
    addClass(name) {
      for (const element of elements) element.classList.add(name);
    },
    on(type, listener) {
      for (const element of elements) element.addEventListener(type, listener);
    },
  };
}
