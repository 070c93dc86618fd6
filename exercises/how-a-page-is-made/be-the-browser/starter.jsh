System.out.println("GET /hours.html HTTP/1.1");
System.out.println("Host: books.example");
