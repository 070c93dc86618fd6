// With colons, Java runs on into the cases below. End each with break, or use arrows.
Scanner in = new Scanner(System.in);
int status = in.nextInt();
switch (status) {
  case 200: System.out.println("fine");
  case 301, 302: System.out.println("moved");
  case 404: System.out.println("missing");
  default: System.out.println("look it up");
}
