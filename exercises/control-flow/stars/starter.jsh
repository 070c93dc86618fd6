Scanner in = new Scanner(System.in);
int rating = in.nextInt();

