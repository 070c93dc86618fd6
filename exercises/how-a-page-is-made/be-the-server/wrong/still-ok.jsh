// The number is right. Each code has its own words, so replace OK as well.
System.out.println("HTTP/1.1 404 OK");
System.out.println("Content-Type: text/plain");
System.out.println("");
System.out.println("Sorry, we have no such page.");
