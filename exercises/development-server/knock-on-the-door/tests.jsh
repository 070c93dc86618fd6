String command() { return printed().strip().replaceAll("\\s+", " ") + " "; }

boolean has(String option, String value) { return command().replace(option + " ", option).contains(" " + option + value + " "); }

@Test @DisplayName("The host is given")
void host() { assertTrue(has("-h", "db.books.example"), "No -h with the host follows mysql."); }

@Test @DisplayName("The port is given")
void port() { assertTrue(has("-P", "3307"), "No -P with the port follows mysql."); }

@Test @DisplayName("The user is given")
void user() { assertTrue(has("-u", "hana"), "No -u with the user follows mysql."); }

@Test @DisplayName("The client asks for the password")
void password() { assertTrue(command().contains(" -p "), "No -p stands by itself."); }

@Test @DisplayName("The one word left over is the database")
void database() { assertEquals("mysql orders", command().replaceAll(" -[hPu] ?\\S+| -p(?= )", "").strip()); }
