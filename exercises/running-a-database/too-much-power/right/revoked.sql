CREATE USER 'website'@'localhost' IDENTIFIED BY 'heron-marble-tuba-41';
GRANT ALL ON *.* TO 'website'@'localhost';
REVOKE ALL ON *.* FROM 'website'@'localhost';
GRANT DELETE, UPDATE, INSERT, SELECT ON bookshop.* TO 'website'@'localhost';
