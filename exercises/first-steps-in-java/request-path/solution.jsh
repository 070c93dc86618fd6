Scanner in = new Scanner(System.in);
String method = in.next();
String target = in.next();
String version = in.next();
int mark = target.indexOf("?");
System.out.println("Path: " + target.substring(0, mark));
System.out.println("Query: " + target.substring(mark + 1));
