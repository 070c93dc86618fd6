DELIMITER //
CREATE FUNCTION seat_label(n INT) RETURNS VARCHAR(20) NO SQL
BEGIN
  DECLARE label VARCHAR(20) DEFAULT 'unknown';
  IF n > {{few}} THEN SET label = 'available';
  ELSEIF n > 0 THEN SET label = 'almost full';
  ELSEIF n = 0 THEN SET label = 'sold out';
  END IF;
  RETURN label;
END //
DELIMITER ;
