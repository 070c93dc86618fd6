-- FETCH FIRST keeps only one of the stations that tie. Compare with MAX instead.
SELECT name FROM stations ORDER BY docks DESC FETCH FIRST ROW ONLY;
