// 23.0 / 40 is stored a little too low, so the half is lost. Multiply by 100 before you divide.
Scanner in = new Scanner(System.in);
int read = in.nextInt();
int pages = in.nextInt();
double percent = 100 * ((double) read / pages);
System.out.println(Math.round(percent) + "%");
