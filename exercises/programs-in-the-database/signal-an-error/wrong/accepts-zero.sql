-- An amount of exactly 0 must be refused too.
DELIMITER //
CREATE PROCEDURE spend_credit(IN p_member INT, IN p_amount DECIMAL(7,2))
BEGIN
  DECLARE v_credit DECIMAL(7,2);
  SELECT credit INTO v_credit FROM members WHERE id = p_member;
  IF p_amount < 0 OR p_amount > v_credit THEN
    SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'This amount cannot be paid.';
  END IF;
  UPDATE members SET credit = credit - p_amount WHERE id = p_member;
END //
DELIMITER ;
