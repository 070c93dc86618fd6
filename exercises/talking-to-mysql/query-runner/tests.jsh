void shows(String sql, String... lines) throws SQLException {
  assertEquals(List.of(lines), run(database(), sql));
}

@Test @DisplayName("1. Rows come under their labels")
void listsRows() throws SQLException {
  shows("SELECT id, name FROM members WHERE id < 3 ORDER BY id", "id | name", "1 | sam", "2 | ada");
  shows("SELECT name AS who, town FROM members WHERE id = 3", "who | town", "o'neill | NULL");
  shows("SELECT title FROM posts WHERE likes > 1000", "title");
  shows("SELECT m.id, p.id FROM members m JOIN posts p ON p.member_id = m.id WHERE p.id = 2", "id | id", "1 | 2");
  shows("SHOW TABLES", "Tables_in_forum", "members", "posts");
}

@Test @DisplayName("2. A change is made once, and counted")
void counts() throws SQLException {
  shows("UPDATE posts SET likes = likes + 1 WHERE member_id = 1", "3 affected");
  assertEquals("4", value("SELECT likes FROM posts WHERE id = 2"), "The statement should run once");
  shows("DELETE FROM posts WHERE id = 99", "0 affected");
}

@Test @DisplayName("3. An error is shown by its number")
void errors() throws SQLException {
  shows("SELECT * FROM post", "ERROR 1146");
  shows("DELETE FROM members", "ERROR 1451");
}

@Test @DisplayName("1. A query can start with any word, and its values are shown as they are")
void anyQuery() throws SQLException {
  shows("  with t as (select 1 as n) select n from t", "n", "1");
  shows("(SELECT NULL AS a, 'null' AS b, 0 AS c, 1.50 AS d, '' AS e)", "a | b | c | d | e", "NULL | null | 0 | 1.50 | ");
  shows("SELECT town FROM members ORDER BY id", "town", "Ludlow", "Whitby", "NULL", "Ludlow");
}

@Test @DisplayName("2 and 3. So can a change or a mistake")
void anyOther() throws SQLException {
  shows("insert into posts (member_id, title) select id, 'Why?' from members", "4 affected");
  shows("CREATE TABLE notes (id INT)", "0 affected");
  shows("SELEC 1", "ERROR 1064");
}
