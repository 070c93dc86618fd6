-- The handler hides the error, so the call seems to succeed. Pass the error on with RESIGNAL.
DELIMITER //
CREATE PROCEDURE move_credit(IN p_from INT, IN p_to INT, IN p_amount DECIMAL(7,2))
BEGIN
  DECLARE EXIT HANDLER FOR SQLEXCEPTION
  BEGIN
    ROLLBACK;
  END;
  START TRANSACTION;
  UPDATE members SET credit = credit + p_amount WHERE id = p_to;
  UPDATE members SET credit = credit - p_amount WHERE id = p_from;
  COMMIT;
END //
DELIMITER ;
