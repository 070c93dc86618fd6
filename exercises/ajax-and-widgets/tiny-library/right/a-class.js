class Matches {
  constructor(selector) {
    this.elements = document.querySelectorAll(selector);
  }
  each(action) {
    this.elements.forEach(action);
    return this;
  }
  text(words) {
    return this.each((element) => (element.textContent = words));
  }
  addClass(name) {
    return this.each((element) => element.classList.add(name));
  }
  on(type, listener) {
    return this.each((element) => element.addEventListener(type, listener));
  }
}
const $ = (selector) => new Matches(selector);
