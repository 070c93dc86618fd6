Scanner in = new Scanner(System.in);
String title = in.nextLine();
int id = in.nextInt();

