Scanner in = new Scanner(System.in);
String name = in.nextLine();

