Scanner in = new Scanner(System.in);
String title = in.nextLine().toLowerCase();
for (int i = 0; i < title.length(); i++) {
  char c = title.charAt(i);
  if (c >= 'a' && c <= 'z') {
    System.out.print(c);
  } else if (c == ' ') {
    System.out.print('-');
  }
}
