DELIMITER //
CREATE PROCEDURE add_member(who VARCHAR(40), address VARCHAR(60), OUT result VARCHAR(10))
BEGIN
  -- IGNORE turns the error into a warning with the same number, so the handler still runs.
  DECLARE CONTINUE HANDLER FOR 1062 SET result = 'duplicate';
  SET result = 'added';
  INSERT IGNORE INTO members (name, email) VALUES (who, address);
END //
DELIMITER ;
