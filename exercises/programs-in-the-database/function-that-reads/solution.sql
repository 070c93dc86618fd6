CREATE FUNCTION amount_spent(p_member INT)
RETURNS DECIMAL(9,2) READS SQL DATA
RETURN (
  SELECT COALESCE(SUM(b.tickets * f.price), 0)
  FROM bookings b JOIN films f ON f.id = b.film_id
  WHERE b.member_id = p_member
);
