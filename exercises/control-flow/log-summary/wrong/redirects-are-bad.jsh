// Redirects are being counted as bad. Give the second branch a condition of its own.
Scanner in = new Scanner(System.in);
int good = 0;
int bad = 0;
while (in.hasNextInt()) {
  if (in.nextInt() < 300) { good++; } else { bad++; }
}
System.out.println(good + " good, " + bad + " bad");
