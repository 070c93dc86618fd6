-- A minus sign treats dates as numbers like 20250106, which goes wrong across the end of a month. Use DATEDIFF.
SELECT name, adopted - arrived FROM animals WHERE adopted - arrived <= {{days}};
