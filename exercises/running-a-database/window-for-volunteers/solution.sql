CREATE USER 'tablet'@'localhost' IDENTIFIED BY 'straw-button-comet-16';
GRANT SELECT ON shelter.animals TO 'tablet'@'localhost';
GRANT SELECT, UPDATE ON shelter.supplies TO 'tablet'@'localhost';
