DELIMITER //
CREATE PROCEDURE films_up_to(IN p_highest DECIMAL(5,2))
BEGIN
  -- Write your statements here.
END //
DELIMITER ;

CALL films_up_to(9.00);
