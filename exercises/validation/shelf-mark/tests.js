function each(texts, verdict) {
  texts.forEach((text) => expect(call("isShelfMark", text)).toEqual(verdict));
}

test("good marks", () => each(["823.91 ALD", "641.5C", "005.1330947 LI"], true));
test("the full stop", () => each(["823,91 ALD", "823491 ALD", "823 ALD"], false));
test("the digits", () => each(["82.91 ALD", "8234.9 ALD", "823. ALD"], false));
test("the space", () => each(["823.91  ALD", "823.91-ALD", "823.91\tALD"], false));
test("the letters", () => each(["823.91 ", "823.91 ald", "823.91 ALDE", "823.91 A_", "823.91 É", "823.91 A\n"], false));
compare("isShelfMark", { like: ["823.91 ALD"] });
