// split drops an empty last piece, so an empty query string has none. Use indexOf and substring.
Scanner in = new Scanner(System.in);
String method = in.next();
String target = in.next();
String version = in.next();
String[] parts = target.split("\\?");
System.out.println("Path: " + parts[0]);
System.out.println("Query: " + parts[1]);
