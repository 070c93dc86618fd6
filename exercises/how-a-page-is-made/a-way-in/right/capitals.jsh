System.out.println("<H1> Towpath Books </H1>");
System.out.println("<A HREF=\"/books\">See our books</A>");
