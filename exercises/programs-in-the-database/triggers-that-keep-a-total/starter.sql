-- Create your triggers here.

UPDATE bookings SET film_id = 4 WHERE id = 1;
SELECT * FROM films;
