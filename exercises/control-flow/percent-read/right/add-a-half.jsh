Scanner in = new Scanner(System.in);
double read = in.nextInt();
int pages = in.nextInt();
System.out.println((int) (read / pages * 100 + 0.5) + "%");
