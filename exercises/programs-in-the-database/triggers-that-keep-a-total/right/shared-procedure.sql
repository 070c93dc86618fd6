CREATE PROCEDURE add_seats(film INT, n INT) UPDATE films SET free_seats = free_seats + n WHERE id = film;

CREATE TRIGGER a BEFORE DELETE ON bookings FOR EACH ROW CALL add_seats(OLD.film_id, OLD.tickets);
CREATE TRIGGER b BEFORE UPDATE ON bookings FOR EACH ROW CALL add_seats(OLD.film_id, OLD.tickets);
CREATE TRIGGER c AFTER UPDATE ON bookings FOR EACH ROW CALL add_seats(NEW.film_id, -NEW.tickets);
