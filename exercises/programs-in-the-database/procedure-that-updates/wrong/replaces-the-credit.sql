-- This replaces the old credit. Add the amount to it.
DELIMITER //
CREATE PROCEDURE add_credit(IN p_member INT, IN p_amount DECIMAL(7,2))
BEGIN
  UPDATE members SET credit = p_amount WHERE id = p_member;
END //
DELIMITER ;
