DELIMITER //
CREATE PROCEDURE add_member(who VARCHAR(40), address VARCHAR(60), OUT result VARCHAR(10))
BEGIN
  DECLARE CONTINUE HANDLER FOR SQLSTATE '23000' SET result = 'duplicate';
  SET result = 'added';
  INSERT INTO members SET name = who, email = address;
END //
DELIMITER ;
