Scanner in = new Scanner(System.in);
int year = in.nextInt();

