DELIMITER //
CREATE PROCEDURE cancel_booking(booking INT)
BEGIN
  IF NOT EXISTS (SELECT 1 FROM bookings WHERE id = booking) THEN
    SIGNAL SQLSTATE '45000';
  END IF;
  START TRANSACTION;
  UPDATE bookings b JOIN films f ON f.id = b.film_id JOIN members m ON m.id = b.member_id
  SET f.free_seats = f.free_seats + b.tickets, m.credit = m.credit + b.tickets * f.price
  WHERE b.id = booking;
  DELETE FROM bookings WHERE id = booking;
  COMMIT;
END //
DELIMITER ;
