// That is the right book, but 4 is its id. The number of copies is in the last column.
String title = "Slow Trains East";
String left = "4";
System.out.println("<h1>" + title + "</h1>");
System.out.println("<p>Copies left: " + left + "</p>");
