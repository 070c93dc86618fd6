Scanner in = new Scanner(System.in);
String title = in.nextLine();
int id = in.nextInt();
System.out.println("<li>\n  <a href=\"/book?id=" + id + "\">" + title + "</a>\n</li>");
