-- NATURAL JOIN also demands that the runner and the race have the same name. Say which column to match, with USING.
SELECT races.name, runners.name, minutes FROM results NATURAL JOIN runners NATURAL JOIN races WHERE km >= 10 AND minutes IS NOT NULL;
