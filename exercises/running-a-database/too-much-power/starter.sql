CREATE USER 'website'@'localhost' IDENTIFIED BY 'heron-marble-tuba-41';
GRANT ALL ON *.* TO 'website'@'localhost';
