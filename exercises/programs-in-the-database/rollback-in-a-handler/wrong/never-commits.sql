-- Without COMMIT, the changes are lost when the connection closes.
DELIMITER //
CREATE PROCEDURE move_credit(IN p_from INT, IN p_to INT, IN p_amount DECIMAL(7,2))
BEGIN
  DECLARE EXIT HANDLER FOR SQLEXCEPTION
  BEGIN
    ROLLBACK;
    RESIGNAL;
  END;
  START TRANSACTION;
  UPDATE members SET credit = credit + p_amount WHERE id = p_to;
  UPDATE members SET credit = credit - p_amount WHERE id = p_from;
END //
DELIMITER ;
