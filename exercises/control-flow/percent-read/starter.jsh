Scanner in = new Scanner(System.in);
int read = in.nextInt();
int pages = in.nextInt();

