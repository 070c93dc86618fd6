// 500 says that the server's program broke. Here it works well: there is just nothing at that path.
System.out.println("HTTP/1.1 500 Internal Server Error");
System.out.println("Content-Type: text/plain");
System.out.println("");
System.out.println("Sorry, we have no such page.");
