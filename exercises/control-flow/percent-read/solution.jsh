Scanner in = new Scanner(System.in);
int read = in.nextInt();
int pages = in.nextInt();
double percent = (double) read * 100 / pages;
System.out.println(Math.round(percent) + "%");
