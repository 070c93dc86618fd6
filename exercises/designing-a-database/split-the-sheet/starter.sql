SELECT * FROM pupils;
