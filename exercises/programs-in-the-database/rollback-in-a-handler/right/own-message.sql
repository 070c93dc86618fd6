DELIMITER //
CREATE PROCEDURE move_credit(sender INT, receiver INT, amount DECIMAL(7,2))
BEGIN
  DECLARE EXIT HANDLER FOR SQLEXCEPTION
  BEGIN
    ROLLBACK;
    SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'Nothing was moved.';
  END;
  START TRANSACTION;
  UPDATE members SET credit = credit - amount WHERE id = sender;
  UPDATE members SET credit = credit + amount WHERE id = receiver;
  COMMIT;
END //
DELIMITER ;
