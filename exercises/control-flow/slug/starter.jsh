Scanner in = new Scanner(System.in);
String title = in.nextLine().toLowerCase();

