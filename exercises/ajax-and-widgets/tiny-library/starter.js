function $(selector) {
  const elements = document.querySelectorAll(selector);
  return {
    text(words) {
      for (const element of elements) {
        element.textContent = words;
      }
      return this;
    },
  };
}
