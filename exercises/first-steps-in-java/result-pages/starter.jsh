final int PER_PAGE = {{size}};
Scanner in = new Scanner(System.in);
int found = in.nextInt();

