String url() { return printed().strip(); }

String afterPort() { return url().replaceFirst("^http://[^/]*", ""); }

@Test @DisplayName("1. The request reaches Tomcat")
void port() { assertTrue(url().startsWith("http://localhost:8080/"), "Tomcat is not listening at that host and port."); }

@Test @DisplayName("2. Tomcat finds the site")
void site() { assertTrue(afterPort().startsWith("/shop/"), "No site has the context path at the start of \"" + afterPort() + "\"."); }

@Test @DisplayName("3. The page search is given q")
void query() { assertTrue(afterPort().matches("(/webapps)?/shop/search\\?q=canal"), "Look at the end of \"" + afterPort() + "\"."); }
