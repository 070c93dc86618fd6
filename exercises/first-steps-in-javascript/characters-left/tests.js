function check(headline, note, over) {
  page.type("#headline", headline);
  expect(page.text("#left")).toEqual(note);
  expect(page.matches("#left", ".over"), "Whether #left has the class over").toEqual(over);
}

const FORTY = "A slow start, but I could not put it dow";

test("a short headline, with a space at its end", () => check("Superb ", "33 left", false));
test("exactly 40 characters fit", () => check(FORTY, "0 left", false));

test("too long, and then shortened", () => {
  check(FORTY + "n", "1 too many", true);
  check("Gripping", "32 left", false);
});

hiddenTest("further over the limit", () => check(FORTY + "n!", "2 too many", true));
