-- This finds May of every year. Test the year too.
SELECT id, ride_date FROM rides WHERE MONTH(ride_date) = {{number}};
