System.out.println("HTTP/1.1 404 Not Found");
System.out.println("");
