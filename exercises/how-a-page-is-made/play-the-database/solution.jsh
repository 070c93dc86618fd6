String title = "Slow Trains East";
String left = "7";
System.out.println("<h1>" + title + "</h1>");
System.out.println("<p>Copies left: " + left + "</p>");
