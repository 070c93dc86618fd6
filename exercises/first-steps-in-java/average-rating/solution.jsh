Scanner in = new Scanner(System.in);
int first = in.nextInt();
int second = in.nextInt();
System.out.println((first + second) / 2.0);
