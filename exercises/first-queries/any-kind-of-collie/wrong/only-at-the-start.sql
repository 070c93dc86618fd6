-- This pattern needs the breed to start with {{word}}. Allow for characters before it too.
SELECT name, breed FROM animals WHERE breed LIKE '{{word}}%';
