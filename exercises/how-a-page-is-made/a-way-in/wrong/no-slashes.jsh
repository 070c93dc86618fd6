// A closing tag needs a slash before its name. Without one, it opens a second element.
System.out.println("<h1>Towpath Books<h1>");
System.out.println("<a href='/books'>See our books<a>");
