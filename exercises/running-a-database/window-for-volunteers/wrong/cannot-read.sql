-- The UPDATE reads quantity and item, so the account needs SELECT on supplies too.
CREATE USER 'tablet'@'localhost' IDENTIFIED BY 'straw-button-comet-16';
GRANT SELECT ON shelter.animals TO 'tablet'@'localhost';
GRANT UPDATE ON shelter.supplies TO 'tablet'@'localhost';
