@Test void aBirchIsTall() { assertTrue(isTall(900)); }
@Test void aFernIsNot() { assertFalse(isTall(40)); }
