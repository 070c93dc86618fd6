final int PER_PAGE = 10;
Scanner in = new Scanner(System.in);
int found = in.nextInt();

