String title = "?";
String left = "?";
System.out.println("<h1>" + title + "</h1>");
System.out.println("<p>Copies left: " + left + "</p>");
