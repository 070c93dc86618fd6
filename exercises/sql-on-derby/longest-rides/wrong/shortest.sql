-- The default order is the smallest first. Use DESC for the minutes.
SELECT id, minutes FROM rides
ORDER BY minutes, id
FETCH FIRST 3 ROWS ONLY;
