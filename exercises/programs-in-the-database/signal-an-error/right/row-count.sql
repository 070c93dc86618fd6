DELIMITER //
CREATE PROCEDURE spend_credit(who INT, amount DECIMAL(7,2))
BEGIN
  UPDATE members SET credit = credit - amount WHERE id = who AND amount > 0 AND credit >= amount;
  IF ROW_COUNT() = 0 THEN
    SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'No.';
  END IF;
END //
DELIMITER ;

CALL spend_credit(3, 1.00);
