DELIMITER //
CREATE PROCEDURE add_member(IN p_name VARCHAR(40), IN p_email VARCHAR(60), OUT p_status VARCHAR(10))
BEGIN
  DECLARE EXIT HANDLER FOR 1062 SET p_status = 'duplicate';
  INSERT INTO members (name, email) VALUES (p_name, p_email);
  SET p_status = 'added';
END //
DELIMITER ;
