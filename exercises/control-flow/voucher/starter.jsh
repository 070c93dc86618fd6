Scanner in = new Scanner(System.in);
String code = in.next();
int total = in.nextInt();

System.out.println(total);
