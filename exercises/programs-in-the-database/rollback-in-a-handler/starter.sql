DELIMITER //
CREATE PROCEDURE move_credit(IN p_from INT, IN p_to INT, IN p_amount DECIMAL(7,2))
BEGIN
  UPDATE members SET credit = credit + p_amount WHERE id = p_to;
  UPDATE members SET credit = credit - p_amount WHERE id = p_from;
END //
DELIMITER ;

CALL move_credit(1, 2, 10.00);
SELECT * FROM members;
