-- Equally long rides can come in any order. Add id as a second sort key.
SELECT id, minutes FROM rides
ORDER BY minutes DESC
FETCH FIRST 3 ROWS ONLY;
