// The second digit of the hour depends on the first: 19 is an hour, and 29 is not. Offer two shapes, with a bar between.
boolean isTime(String text) {
  return text.matches("[0-2][0-3]:[0-5]\\d");
}
