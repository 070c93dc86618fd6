// Typesets <tex-math> as MathML, which browsers draw and screen readers speak. MathJax is loaded only if a page has maths.

/** @typedef {(tex: string, options: {display: boolean}) => string} Converter */

/** Those that can add links, styles or further scripts are left out. */
const PACKAGES = ["base", "ams", "newcommand", "boldsymbol", "braket", "cases", "color", "gensymb", "mathtools", "textmacros"];

/** Where each style's A and 0 are in Unicode. Chromium ignores MathML's mathvariant, so letters are swapped. */
const ALPHABETS = new Map([
  ["bold", [0x1d400, 0x1d7ce]],
  ["italic", [0x1d434, 0x30]],
  ["bold-italic", [0x1d468, 0x1d7ce]],
  ["script", [0x1d49c, 0x30]],
  ["fraktur", [0x1d504, 0x30]],
  ["double-struck", [0x1d538, 0x1d7d8]],
  ["sans-serif", [0x1d5a0, 0x1d7e2]],
  ["monospace", [0x1d670, 0x1d7f6]],
]);

/** These letters were in Unicode earlier, and left gaps in those alphabets. */
const EARLIER_LETTERS = new Map([
  ["italic", "ℎ"],
  ["script", "ℬℰℱℋℐℒℳℛℯℊℴ"],
  ["fraktur", "ℭℌℑℜℨ"],
  ["double-struck", "ℂℍℕℙℚℝℤ"],
]);

/** @type {Promise<Converter> | undefined} */
let converter;

/** @returns {Promise<Converter>} */
function loadMathJax() {
  const folder = `${document.documentElement.dataset.assets}/mathjax`;
  return new Promise((resolve) => {
    const ready = () => {
      const mathJax = Reflect.get(window, "MathJax");
      mathJax.startup.defaultReady();
      resolve(mathJax.tex2mml);
    };
    Reflect.set(window, "MathJax", {
      loader: { load: ["input/tex-full"], source: { "input/tex-full": `${new URL(folder, location.href)}/tex-full.js` } },
      tex: { packages: PACKAGES },
      startup: { typeset: false, ready },
    });
    document.head.append(Object.assign(document.createElement("script"), { src: `${folder}/startup.js` }));
  });
}

/**
 * @param {string} sign a letter or a digit
 * @param {string} style
 */
function styled(sign, style) {
  const [letters, digits] = ALPHABETS.get(style) ?? [];
  if (letters === undefined || digits === undefined) {
    return sign;
  }
  const earlier = [...(EARLIER_LETTERS.get(style) ?? "")].find((letter) => letter.normalize("NFKC") === sign);
  const code = sign.charCodeAt(0);
  return earlier ?? String.fromCodePoint(sign <= "9" ? digits + code - 48 : letters + code - (sign <= "Z" ? 65 : 71));
}

/** @param {HTMLElement} holder */
async function typeset(holder) {
  converter ??= loadMathJax();
  const convert = await converter;
  if (holder.querySelector("math")) {
    return;
  }
  const display = holder.classList.contains("display");
  // The Content-Security-Policy allows no style attributes.
  const mathMl = convert(holder.textContent ?? "", { display }).replaceAll(/ style="[^"]*"/g, "");
  const math = new DOMParser().parseFromString(mathMl, "application/xml").documentElement;
  const error = math.querySelector("merror, parsererror");
  if (error) {
    holder.title = error.textContent?.trim() ?? "";
    return;
  }
  for (const token of math.querySelectorAll(":is(mi, mn, mtext)[mathvariant]")) {
    const style = token.getAttribute("mathvariant") ?? "";
    token.textContent = (token.textContent ?? "").replaceAll(/[A-Za-z0-9]/g, (sign) => styled(sign, style));
  }
  holder.replaceChildren(math);
  if (display) {
    // A long formula scrolls, which the keyboard must be able to do too.
    holder.tabIndex = 0;
  }
}

customElements.define(
  "tex-math",
  class extends HTMLElement {
    connectedCallback() {
      typeset(this);
    }
  },
);
