SELECT * FROM tools;
SELECT * FROM loans;
