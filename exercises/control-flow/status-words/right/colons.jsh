Scanner in = new Scanner(System.in);
switch (in.nextInt()) {
  case 200: System.out.println("fine"); break;
  case 301:
  case 302: System.out.println("moved"); break;
  case 404: System.out.println("missing"); break;
  default: System.out.println("look it up");
}
