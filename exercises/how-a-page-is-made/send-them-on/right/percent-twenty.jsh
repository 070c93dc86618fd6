System.out.println("HTTP/1.1 302 Found");
System.out.println("location: /search?q=rye%20bread");
