System.out.println("HTTP/1.1 404 Not Found");
System.out.println("Content-Type: text/plain");
System.out.println("");
System.out.println("Sorry, we have no such page.");
