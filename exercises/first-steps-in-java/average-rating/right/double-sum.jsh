Scanner in = new Scanner(System.in);
double sum = in.nextInt();
sum += in.nextInt();
System.out.println(sum / 2);
