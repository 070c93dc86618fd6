// What the functions in everyday/ use, once they are in the page.
const $ = (selector) => document.querySelector(selector);
const log = [];
const note = (text) => () => void log.push(text);
const asScript = (code) => (0, eval)(code);

function errorOf(work) {
  try {
    work();
    return "no error";
  } catch (error) {
    return error.name;
  }
}
