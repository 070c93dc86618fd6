boolean isTime(String text) {
  return text.matches("\\d\\d:\\d\\d");
}

System.out.println(isTime("09:30"));
System.out.println(isTime("25:61"));
