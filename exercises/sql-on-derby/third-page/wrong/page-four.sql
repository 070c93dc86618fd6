-- Only two pages come before page 3. Skip the rows of those two.
SELECT id, ride_date FROM rides
ORDER BY ride_date DESC, id DESC
OFFSET 6 ROWS FETCH NEXT 2 ROWS ONLY;
