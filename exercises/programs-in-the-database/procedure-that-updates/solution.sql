DELIMITER //
CREATE PROCEDURE add_credit(IN p_member INT, IN p_amount DECIMAL(7,2))
BEGIN
  UPDATE members SET credit = credit + p_amount WHERE id = p_member;
END //
DELIMITER ;
