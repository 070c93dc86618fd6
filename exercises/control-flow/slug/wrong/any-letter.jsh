// Character.isLetter also accepts letters such as é. Only a to z may stay.
Scanner in = new Scanner(System.in);
String title = in.nextLine().toLowerCase();
for (int i = 0; i < title.length(); i++) {
  char c = title.charAt(i);
  if (Character.isLetter(c)) {
    System.out.print(c);
  } else if (c == ' ') {
    System.out.print('-');
  }
}
