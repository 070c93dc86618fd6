Scanner in = new Scanner(System.in);
int good = 0, bad = 0;
while (in.hasNextInt()) {
  switch (in.nextInt() / 100) {
    case 2 -> good++;
    case 4, 5 -> bad++;
  }
}
System.out.println(good + " good, " + bad + " bad");
