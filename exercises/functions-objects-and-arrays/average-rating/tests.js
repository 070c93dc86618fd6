function averageOf(...ratings) {
  return call("averageRating", ratings.map((stars) => ({ stars })));
}

test("two ratings", () => expect(averageOf(5, 2)).toEqual(3.5));
test("a null is left out", () => expect(averageOf(4, null)).toEqual(4));
test("a zero is counted", () => expect(averageOf(4, 0)).toEqual(2));
test("no reviews", () => expect(averageOf()).toEqual(null));
test("no ratings", () => expect(averageOf(null, null)).toEqual(null));
hiddenTest("a mixture", () => expect(averageOf(null, 1, 0, 3, null)).toEqual(4 / 3));
hiddenTest("a book that nobody liked", () => expect(averageOf(0, 0)).toEqual(0));

compare("averageRating", {
  like: [[{ stars: 4 }, { stars: null }, { stars: 1 }]],
  assume: (reviews) => reviews.every(({ stars }) => stars >= 0 && stars <= 5),
});
