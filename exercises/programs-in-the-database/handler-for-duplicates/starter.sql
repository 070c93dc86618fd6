DELIMITER //
CREATE PROCEDURE add_member(IN p_name VARCHAR(40), IN p_email VARCHAR(60), OUT p_status VARCHAR(10))
BEGIN
  -- Write your statements here.
END //
DELIMITER ;

CALL add_member('Ben Ito', 'ben@example.com', @status);
SELECT @status;
