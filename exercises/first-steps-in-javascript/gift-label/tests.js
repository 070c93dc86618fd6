function labelFor(to, from) {
  page.type("#to", to);
  page.type("#from", from);
  page.click("#preview");
  return page.text("#label");
}

test("both names", () => expect(labelFor("Ada", "Tom")).toEqual("To Ada, from Tom"));
test("no sender", () => expect(labelFor("Ada", "")).toEqual("To Ada, from a friend"));
test("no receiver", () => expect(labelFor("", "Tom")).toEqual("To you, from Tom"));
test("only spaces", () => expect(labelFor("  ", " ")).toEqual("To you, from a friend"));
test("spaces round a name", () => expect(labelFor(" Bo Li ", "Tom")).toEqual("To Bo Li, from Tom"));
