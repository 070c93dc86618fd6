void hashAll(Connection db) throws SQLException {

}
