SELECT * FROM films;
