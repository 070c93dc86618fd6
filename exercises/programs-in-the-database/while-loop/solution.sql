DELIMITER //
CREATE FUNCTION weeks_shown(p_visitors INT)
RETURNS INT DETERMINISTIC
BEGIN
  DECLARE v_weeks INT DEFAULT 0;
  WHILE p_visitors >= 20 DO
    SET v_weeks = v_weeks + 1;
    SET p_visitors = p_visitors DIV 2;
  END WHILE;
  RETURN v_weeks;
END //
DELIMITER ;
