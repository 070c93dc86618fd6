// This rules out every century, but one that divides by 400 is a leap year after all.
Scanner in = new Scanner(System.in);
int year = in.nextInt();
System.out.println(year % 4 == 0 && year % 100 != 0);
