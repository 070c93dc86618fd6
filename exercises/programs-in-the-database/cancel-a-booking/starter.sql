DELIMITER //
CREATE PROCEDURE cancel_booking(IN p_booking INT)
BEGIN
  -- Write your statements here.
END //
DELIMITER ;

CALL cancel_booking(2);
SELECT * FROM members;
