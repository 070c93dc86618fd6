SELECT l.id, l.borrower
FROM loans l
LEFT JOIN tools t ON l.tool_id = t.id
WHERE t.id IS NULL AND l.tool_id IS NOT NULL;
