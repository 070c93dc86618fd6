// The path is right, but the request still goes to the bookshop. Change the Host header too.
System.out.println("GET /events.html HTTP/1.1");
System.out.println("Host: books.example");
