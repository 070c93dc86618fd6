DELIMITER //
CREATE PROCEDURE add_credit(IN p_member INT, IN p_amount DECIMAL(7,2))
BEGIN
  -- Write your statements here.
END //
DELIMITER ;

CALL add_credit(2, 10.00);
SELECT * FROM members;
