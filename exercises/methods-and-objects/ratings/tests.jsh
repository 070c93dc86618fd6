@Test @DisplayName("1. A single rating of 1 is its own average")
void single() {
  Ratings ratings = new Ratings();
  ratings.add(1);
  assertEquals(1.0, ratings.average(), 0.0001);
}

@Test @DisplayName("1. The average of 5, 5, 4 and 1 is 3.75")
void several() {
  Ratings ratings = new Ratings();
  ratings.add(5);
  ratings.add(5);
  ratings.add(4);
  ratings.add(1);
  assertEquals(3.75, ratings.average(), 0.0001);
}

@Test @DisplayName("2. A book with no ratings has 0.0, even when another book has some")
void none() {
  new Ratings().add(3);
  assertEquals(0.0, new Ratings().average(), 0.0001);
}

@Test @DisplayName("3. After a 4, the ratings 0 and 6 are refused and the average stays 4.0")
void refuses() {
  Ratings ratings = new Ratings();
  ratings.add(4);
  assertThrows(IllegalArgumentException.class, () -> ratings.add(0));
  assertThrows(IllegalArgumentException.class, () -> ratings.add(6));
  assertEquals(4.0, ratings.average(), 0.0001);
}

@Test @DisplayName("1 and 3. The average is right after each of many ratings, with refused ones between")
void running() {
  Ratings ratings = new Ratings();
  int sum = 0;
  for (int count = 1; count <= 120; count++) {
    int bad = count % 2 == 0 ? -count : 5 + count;
    assertThrows(IllegalArgumentException.class, () -> ratings.add(bad), "add(" + bad + ")");
    int stars = 1 + count * count / 3 % 5;
    ratings.add(stars);
    sum += stars;
    assertEquals((double) sum / count, ratings.average(), 0.0001, "After " + count + " ratings with " + sum + " stars in all");
  }
}
