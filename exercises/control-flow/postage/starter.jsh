Scanner in = new Scanner(System.in);
int grams = in.nextInt();

