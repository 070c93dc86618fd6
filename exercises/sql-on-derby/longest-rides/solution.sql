SELECT id, minutes FROM rides
ORDER BY minutes DESC, id
FETCH FIRST 3 ROWS ONLY;
