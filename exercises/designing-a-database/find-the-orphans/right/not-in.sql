SELECT id, borrower FROM loans WHERE tool_id IS NOT NULL AND tool_id NOT IN (SELECT id FROM tools);
