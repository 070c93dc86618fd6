DELIMITER //
CREATE TRIGGER seats AFTER INSERT ON bookings FOR EACH ROW
BEGIN
  DECLARE remaining INT;
  SELECT free_seats - NEW.tickets INTO remaining FROM films WHERE id = NEW.film_id;
  IF remaining < 0 THEN
    SIGNAL SQLSTATE '45000';
  ELSE
    UPDATE films SET free_seats = remaining WHERE id = NEW.film_id;
  END IF;
END //
DELIMITER ;
