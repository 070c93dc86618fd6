// An element has only one onclick, so a second listener replaces the first. Use addEventListener.
function $(selector) {
  const elements = document.querySelectorAll(selector);
  return {
    text(words) {
      for (const element of elements) {
        element.textContent = words;
      }
      return this;
    },
    addClass(name) {
      for (const element of elements) {
        element.classList.add(name);
      }
      return this;
    },
    on(type, listener) {
      for (const element of elements) {
        element["on" + type] = listener;
      }
      return this;
    },
  };
}
