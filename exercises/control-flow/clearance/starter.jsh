Scanner in = new Scanner(System.in);
int price = in.nextInt();

