// That is right for most years, but not for those that divide by 100.
Scanner in = new Scanner(System.in);
int year = in.nextInt();
System.out.println(year % 4 == 0);
