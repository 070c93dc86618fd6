-- The parameter id hides the column, so id = id is true for every member. Rename the parameter.
DELIMITER //
CREATE PROCEDURE add_credit(IN id INT, IN p_amount DECIMAL(7,2))
BEGIN
  UPDATE members SET credit = credit + p_amount WHERE id = id;
END //
DELIMITER ;
