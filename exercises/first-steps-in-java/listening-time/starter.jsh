Scanner in = new Scanner(System.in);
int minutes = in.nextInt();

