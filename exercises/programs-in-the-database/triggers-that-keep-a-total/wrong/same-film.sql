-- A booking can move to another film. Take the seats from the film of NEW.
DELIMITER //
CREATE TRIGGER return_seats AFTER DELETE ON bookings FOR EACH ROW
BEGIN
  UPDATE films SET free_seats = free_seats + OLD.tickets WHERE id = OLD.film_id;
END //

CREATE TRIGGER move_seats AFTER UPDATE ON bookings FOR EACH ROW
BEGIN
  UPDATE films SET free_seats = free_seats + OLD.tickets WHERE id = OLD.film_id;
  UPDATE films SET free_seats = free_seats - NEW.tickets WHERE id = OLD.film_id;
END //
DELIMITER ;
