Scanner in = new Scanner(System.in);
int status = in.nextInt();

