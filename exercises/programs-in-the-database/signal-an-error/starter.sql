DELIMITER //
CREATE PROCEDURE spend_credit(IN p_member INT, IN p_amount DECIMAL(7,2))
BEGIN
  -- Write your statements here.
END //
DELIMITER ;

CALL spend_credit(1, 9.00);
SELECT * FROM members;
