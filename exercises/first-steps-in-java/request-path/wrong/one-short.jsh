// substring already stops before its second index, so taking 1 off loses the path's last character.
Scanner in = new Scanner(System.in);
String method = in.next();
String target = in.next();
int mark = target.indexOf("?");
System.out.println("Path: " + target.substring(0, mark - 1));
System.out.println("Query: " + target.substring(mark + 1));
