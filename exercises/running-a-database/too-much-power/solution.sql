CREATE USER 'website'@'localhost' IDENTIFIED BY 'heron-marble-tuba-41';
GRANT SELECT, INSERT, UPDATE, DELETE ON bookshop.* TO 'website'@'localhost';
