System.out.println("<h1>Slow Trains East</h1>");
System.out.println("<p>Copies left: 7</p>");
