DELIMITER //
CREATE FUNCTION weeks_shown(n INT) RETURNS INT NO SQL
BEGIN
  DECLARE weeks INT;
  SET weeks = 0;
  showing: LOOP
    IF n < 20 THEN LEAVE showing; END IF;
    SET n = FLOOR(n / 2), weeks = weeks + 1;
  END LOOP;
  RETURN weeks;
END //
DELIMITER ;
