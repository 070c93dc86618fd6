-- DESC applies to one sort key only. The id needs its own.
SELECT id, ride_date FROM rides
ORDER BY ride_date DESC, id
OFFSET 4 ROWS FETCH NEXT 2 ROWS ONLY;
