Scanner in = new Scanner(System.in);
int read = in.nextInt();
int pages = in.nextInt();
System.out.println((int) (100.0 * read / pages + 0.5) + "%");
