-- The CONTINUE handler also catches your own SIGNAL, so the call seems to succeed.
DELIMITER //
CREATE PROCEDURE move_credit(IN p_from INT, IN p_to INT, IN p_amount DECIMAL(7,2))
BEGIN
  DECLARE failed BOOLEAN DEFAULT FALSE;
  DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET failed = TRUE;
  START TRANSACTION;
  UPDATE members SET credit = credit + p_amount WHERE id = p_to;
  UPDATE members SET credit = credit - p_amount WHERE id = p_from;
  IF failed THEN
    ROLLBACK;
    SIGNAL SQLSTATE '45000';
  END IF;
  COMMIT;
END //
DELIMITER ;
