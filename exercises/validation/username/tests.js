function each(texts, verdict) {
  texts.forEach((text) => expect(call("isUsername", text)).toEqual(verdict));
}

test("good names", () => each(["ada_99", "zoe", "a_0", "twelve_chars"], true));
test("a bad first character", () => each(["9lives", "_ada", "Ada", " ada", "éva"], false));
test("a bad character later", () => each(["bo li", "adA", "ada!", "ada-b", "ada.b", "zoë", "ada\n"], false));
test("too short or too long", () => each(["", "bo", "thirteen_long"], false));
compare("isUsername", { like: ["ada_99"] });
