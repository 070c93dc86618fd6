-- The member gets back the price of every ticket in the booking.
DELIMITER //
CREATE PROCEDURE cancel_booking(IN p_booking INT)
BEGIN
  DECLARE v_member, v_film, v_tickets INT;
  SELECT member_id, film_id, tickets INTO v_member, v_film, v_tickets FROM bookings WHERE id = p_booking;
  IF v_member IS NULL THEN
    SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'There is no such booking.';
  END IF;
  UPDATE films SET free_seats = free_seats + v_tickets WHERE id = v_film;
  UPDATE members
  SET credit = credit + (SELECT price FROM films WHERE id = v_film)
  WHERE id = v_member;
  DELETE FROM bookings WHERE id = p_booking;
END //
DELIMITER ;
