-- This pattern needs the breed to end with {{word}}. Allow for characters after it too.
SELECT name, breed FROM animals WHERE breed LIKE '%{{word}}';
