// A URL cannot hold a space. Encode it as + or %20.
System.out.println("HTTP/1.1 302 Found");
System.out.println("Location: /search?q=rye bread");
