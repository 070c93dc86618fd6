-- ALL includes DROP and ALTER. Name the four privileges that work on rows.
CREATE USER 'website'@'localhost' IDENTIFIED BY 'heron-marble-tuba-41';
GRANT ALL ON bookshop.* TO 'website'@'localhost';
