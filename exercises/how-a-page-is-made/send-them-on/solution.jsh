System.out.println("HTTP/1.1 302 Found");
System.out.println("Location: /search?q=rye+bread");
