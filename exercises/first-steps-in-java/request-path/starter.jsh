Scanner in = new Scanner(System.in);
String method = in.next();
String target = in.next();
String version = in.next();

