settleAfterActions(500);

function check(headline, note, over) {
  page.type("#headline", headline);
  expect(page.text("#left")).toEqual(note);
  expect(page.matches("#left", ".over"), "Whether #left has the class over").toEqual(over);
}

const FORTY = "A slow start, but I could not put it dow";

test("a short headline, with a space at its end, and then none", () => {
  check("Superb ", "33 left", false);
  check("", "40 left", false);
});

test("too long, and then shortened to exactly 40", () => {
  check(FORTY + "n", "1 too many", true);
  page.press("#headline", "Backspace");
  expect(page.text("#left")).toEqual("0 left");
  expect(page.matches("#left", ".over"), "Whether #left has the class over").toEqual(false);
  check("Gripping", "32 left", false);
});

comparePage({
  type: { "#headline": [" so  so", "9/10!"] },
  steps: 6,
  check(same) {
    same(page.text("#left"));
    same(page.matches("#left", ".over"), "Whether #left has the class over");
  },
});

hiddenTest("further over the limit", () => check(FORTY + "n!", "2 too many", true));
