function reviewsAfterAClick() {
  page.click("#more");
  wait(500);
  return page.texts("#reviews li");
}

function recoversFrom(failure) {
  reply({ url: "/reviews", ...failure });
  expect(reviewsAfterAClick()).toEqual(["A delight"]);
  expect(page.text("#problem")).toEqual("Try again");
  reply({ url: "/reviews?page=2", json: { reviews: ["Moving"], more: true } });
  expect(reviewsAfterAClick()).toEqual(["A delight", "Moving"]);
  expect(page.text("#problem")).toEqual("");
}

test("two more pages, and then the button goes", () => {
  expect(reviewsAfterAClick()).toEqual(["A delight", "Gripping", "Too long"]);
  expect(reviewsAfterAClick()).toEqual(["A delight", "Gripping", "Too long", "<b>Buy it"]);
  expect(page.visible("#more")).toEqual(false);
});

test("a double click sends one request", () => {
  page.click("#more");
  reviewsAfterAClick();
  expect(requests().length, "The number of requests").toEqual(1);
});

test("the server fails once", () => recoversFrom({ status: 500, json: { reviews: [], more: false } }));
test("the connection drops once", () => recoversFrom({ offline: true }));
