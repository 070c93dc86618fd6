System.out.println("GET /events.html HTTP/1.1");
System.out.println("Host: library.example");
