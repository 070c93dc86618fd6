String path() { return printed().strip().replace("http://localhost:8080", ""); }

@Test @DisplayName("The URL leads to your own Tomcat")
void server() { assertTrue(printed().strip().startsWith("http://localhost:8080/"), "Keep http://localhost:8080/ at the start."); }

@Test @DisplayName("The path starts with the site's context path")
void site() { assertTrue(path().startsWith("/library/"), "Tomcat finds no site for the path \"" + path() + "\"."); }

@Test @DisplayName("The rest of the path is the picture's place in the WAR")
void file() { assertTrue(path().equals("/library/covers/ferry.jpg"), "Tomcat finds no file at \"" + path() + "\"."); }
