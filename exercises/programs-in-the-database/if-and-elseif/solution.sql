DELIMITER //
CREATE FUNCTION seat_label(p_seats INT)
RETURNS VARCHAR(20) DETERMINISTIC
BEGIN
  IF p_seats IS NULL THEN
    RETURN 'unknown';
  ELSEIF p_seats = 0 THEN
    RETURN 'sold out';
  ELSEIF p_seats <= {{few}} THEN
    RETURN 'almost full';
  END IF;
  RETURN 'available';
END //
DELIMITER ;
