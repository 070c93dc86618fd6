settleAfterActions(500);

function labelFor(to, from) {
  page.type("#to", to);
  page.type("#from", from);
  page.click("#preview");
  return page.text("#label");
}

test("both names", () => expect(labelFor("Ada", "Tom")).toEqual("To Ada, from Tom"));
test("no sender", () => expect(labelFor("Ada", "")).toEqual("To Ada, from {{nobody}}"));
test("no receiver", () => expect(labelFor("", "Tom")).toEqual("To you, from Tom"));
test("only spaces", () => expect(labelFor("  ", " ")).toEqual("To you, from {{nobody}}"));
test("spaces round a name", () => expect(labelFor(" Bo Li ", "Tom")).toEqual("To Bo Li, from Tom"));

comparePage({
  type: { "#to": [" Bo Li ", "0", "  "], "#from": ["  Mary Jo Lee  ", "d'Arcy", " "] },
  click: ["#preview"],
  plainText: true,
  steps: 24,
  // A browser draws two spaces as one, so the text is read as it was written.
  check: (same) => same(run('document.querySelector("#label").textContent'), "The text of #label"),
});
