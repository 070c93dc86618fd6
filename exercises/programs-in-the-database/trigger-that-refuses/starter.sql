-- Create your trigger here.

INSERT INTO bookings (member_id, film_id, tickets) VALUES (3, 2, 2);
SELECT * FROM films;
