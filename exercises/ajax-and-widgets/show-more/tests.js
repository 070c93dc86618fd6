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

test("the problem goes at the click", () => {
  reply({ url: "/reviews", status: 404 });
  reviewsAfterAClick();
  reply({ url: "/reviews", json: { reviews: [], more: true }, delay: 3000 });
  reviewsAfterAClick();
  expect(page.text("#problem")).toEqual("");
});

comparePage({
  click: ["#more"],
  wait: [150],
  overlap: true,
  reply: [
    { json: { reviews: ["A delight", "Q&amp;A"], more: true }, delay: 400 },
    { json: { reviews: [], more: true }, delay: 2000 },
    { json: { reviews: ["Dull"], more: true } },
    { status: 404, json: { reviews: [], more: false }, delay: 400 },
    { offline: true, delay: 400 },
  ].map((outcome) => ({ url: "/reviews", ...outcome })),
  plainText: true,
  check(same) {
    same(requests().map(({ parameters }) => parameters.page), "The pages that were asked for");
    same(page.texts("#reviews li"));
    same(page.text("#problem"));
    same(page.visible("#more"));
  },
});
