System.out.println("HTTP/1.1 200 OK");
System.out.println("Content-Type: text/plain");
System.out.println("");
System.out.println("Sorry, we have no such page.");
