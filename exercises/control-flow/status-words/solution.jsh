Scanner in = new Scanner(System.in);
int status = in.nextInt();
String words = switch (status) {
  case 200 -> "fine";
  case 301, 302 -> "moved";
  case 404 -> "missing";
  default -> "look it up";
};
System.out.println(words);
