Scanner in = new Scanner(System.in);
int year = in.nextInt();
if (year % 100 == 0) {
  System.out.println(year % 400 == 0);
} else {
  System.out.println(year % 4 == 0);
}
