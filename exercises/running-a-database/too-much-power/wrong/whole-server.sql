-- *.* is every database on the server. Put the database's name before the dot.
CREATE USER 'website'@'localhost' IDENTIFIED BY 'heron-marble-tuba-41';
GRANT SELECT, INSERT, UPDATE, DELETE ON *.* TO 'website'@'localhost';
