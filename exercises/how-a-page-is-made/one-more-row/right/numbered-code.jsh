System.out.println("<table>");
System.out.println("<tr><td>The Ninth Ferry</td><td>8.99</td></tr>");
System.out.println("<tr><td>Salt &#38; Smoke</td><td>14.00</td></tr>");
System.out.println("</table>");
