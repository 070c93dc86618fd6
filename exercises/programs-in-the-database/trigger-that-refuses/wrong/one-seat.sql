-- A booking takes as many seats as it has tickets.
DELIMITER //
CREATE TRIGGER take_seats BEFORE INSERT ON bookings FOR EACH ROW
BEGIN
  IF NEW.tickets > (SELECT free_seats FROM films WHERE id = NEW.film_id) THEN
    SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'There are not enough free seats.';
  END IF;
  UPDATE films SET free_seats = free_seats - 1 WHERE id = NEW.film_id;
END //
DELIMITER ;
