-- Page two starts at the {{nth}} row, so only {{words}} rows are skipped.
SELECT id, name FROM animals ORDER BY name, id LIMIT {{size}} OFFSET {{next}};
