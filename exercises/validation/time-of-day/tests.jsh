@Test void acceptsEveryMinuteOfTheDay() {
  for (int minute = 0; minute < 24 * 60; minute++) {
    String time = String.format("%02d:%02d", minute / 60, minute % 60);
    assertTrue(isTime(time), time + " is a time, but isTime returned false.");
  }
}

@Test void refusesNearMisses() {
  for (String text : List.of("24:00", "30:00", "12:60", "9:30", "09:3", "09.30", "09", "109:30", "09:300", " 09:30", "+9:30", "-0:30", "09:+3", "09:30:", "09:30:00", "09:30\n", "")) {
    assertFalse(isTime(text), "\"" + text + "\" is not a time, but isTime returned true.");
  }
}

@Test void refusesEveryOtherPairOfDigits() {
  for (int number = 24; number <= 99; number++) {
    assertFalse(isTime(number + ":30"), number + ":30 is not a time, but isTime returned true.");
    assertFalse(number >= 60 && isTime("12:" + number), "12:" + number + " is not a time, but isTime returned true.");
  }
}
