Scanner in = new Scanner(System.in);
int good = 0;
int bad = 0;
while (in.hasNextInt()) {
  int status = in.nextInt();
  if (status < 300) {
    good++;
  } else if (status >= 400) {
    bad++;
  }
}
System.out.println(good + " good, " + bad + " bad");
